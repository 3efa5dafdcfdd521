import type { Questions } from '../questions';

export const FRENCH: Questions = {
  questions: {
    open: [
      'Réfléchissons à « {topic} ». Qu’en pensez-vous que vous n’avez pas encore écrit ?',
      'Quelle idée vous occupe en ce moment sans que vous l’ayez écrite ?',
    ],
    openDoubting: ['Je vais vous contredire sur « {topic} ». Quelle est votre position ?'],
    openCurious: ['Je ne connais rien à « {topic} ». Que dois-je comprendre en premier ?'],
    openEditing: ['Imaginez que vous écrivez un article sur « {topic} ». Que doit en retenir le lecteur ?'],
    openAbout: [
      'Dans {note}, vous écriviez « {passage} ». Qu’en pensez-vous aujourd’hui ?',
      'Que devrait dire {note} qui n’y figure pas encore ?',
    ],
    connect: [
      'Dans {note}, vous écriviez « {passage} ». Votre nouvelle idée va-t-elle plus loin, ou à l’encontre ?',
      'Cela touche à votre note {note}. Que voudriez-vous y ajouter ou en retirer ?',
    ],
    unstick: [
      'Prenons un autre chemin. Quand l’avez-vous remarqué pour la dernière fois ?',
      'Une intuition suffit. Quelle est la vôtre ?',
    ],
    expand: ['Pouvez-vous développer un peu ?', 'Qu’est-ce qui vous fait dire cela ?'],
    handBack: [
      'Je ne sais que poser des questions. Que répondriez-vous ?',
      'La question mérite d’être posée. Comment pourriez-vous le savoir ?',
    ],
    close: ['Nous avons de quoi travailler. Vouliez-vous ajouter quelque chose ?'],
    farewell: ['Merci. Appuyez sur Finish et je tirerai des notes de vos réponses.'],
    onward: [
      'À quelle question ne savez-vous pas encore répondre ?',
      'Où retrouvez-vous le même schéma ?',
      'Qu’est-ce qui fait encore partie de cette idée ?',
    ],
    cause: ['Vous dites « {claim} ». À quoi cela tient-il, selon vous ?', 'Que se passe-t-il au fond, selon vous ?'],
    example: [
      '« {claim} » : quand l’avez-vous constaté vous-même ?',
      'Pouvez-vous me raconter une fois où c’est arrivé ?',
    ],
    clarify: ['Qu’entendez-vous exactement par « {phrase} » ?'],
    evidence: ['« {claim} » : qu’est-ce qui vous en convainc ?', 'Qu’avez-vous vu ou lu qui le confirme ?'],
    objection: ['Quelle est la meilleure objection, et comment y répondriez-vous ?'],
    limit: ['Vous dites « {claim} ». Quand est-ce faux ?', 'Où cette idée cesse-t-elle de fonctionner ?'],
    consequence: [
      'Si vous avez raison, que devriez-vous faire autrement ?',
      '« {claim} » : qu’est-ce qui en découle ?',
    ],
    principle: [
      'Quelle leçon générale en tirez-vous, en une phrase ?',
      'Quelle règle donneriez-vous à quelqu’un dans la même situation ?',
    ],
    rival: [
      'Vous affirmez « {claim} ». Quelle autre explication serait possible ?',
      'Et si c’était un hasard ? Dites-moi pourquoi non.',
    ],
    counterexample: [
      '« {claim} » : j’en doute. Quel cas s’y prête le moins ?',
      'Qui fait l’inverse et s’en porte bien, et comment l’expliquez-vous ?',
    ],
    cost: ['Toute idée a un prix. Qu’est-ce qui empire si l’on suit la vôtre ?'],
    falsify: ['Que faudrait-il pour que vous abandonniez cette idée ?'],
    concede: ['Après tout cela, quelle version de votre thèse défendez-vous encore ?'],
    simplify: [
      'Je débute. Comment expliqueriez-vous « {claim} » à un enfant ?',
      'Je débute. Comment le diriez-vous avec des mots simples ?',
    ],
    stakes: ['Pourquoi est-ce important, et pour qui ?'],
    steps: ['Si je voulais essayer demain, par quoi commencer ?'],
    analogy: ['À quelle chose du quotidien cela ressemble-t-il ?'],
    mistake: ['Quelle erreur fait-on quand on débute ?'],
    headline: [
      'En une seule phrase, quelle serait votre thèse ?',
      '« {claim} » : est-ce votre idée centrale, ou y en a-t-il une plus nette ?',
    ],
    reader: ['Qui a besoin de lire cela, et que croit cette personne aujourd’hui ?'],
    novelty: ['Que dites-vous que les autres ne disent pas ?'],
    gap: [
      'On bute sur « {claim} ». Quelle étape avez-vous sautée ?',
      'Quelle étape du raisonnement tenez-vous pour acquise ?',
    ],
    cut: ['Si vous ne gardiez qu’un seul point, lequel, et pourquoi ?'],
  },
  rewording: 'Je le demande autrement. ',
};
