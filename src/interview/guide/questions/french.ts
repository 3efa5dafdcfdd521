import type { Questions } from '../questions';

export const FRENCH: Questions = {
  questions: {
    open: [
      'Réfléchissons à « {topic} ». Qu’en pensez-vous que vous n’avez pas encore écrit ?',
      'Quand vous pensez à « {topic} », qu’est-ce qui vous vient en premier ?',
      'Quelle idée vous occupe en ce moment sans que vous l’ayez écrite ?',
    ],
    openDoubting: ['Je vais vous contredire sur « {topic} ». Quelle est votre position ?'],
    openCurious: ['Je ne connais rien à « {topic} ». Que dois-je comprendre en premier ?'],
    openEditing: ['Imaginez que vous écrivez un article sur « {topic} ». Que doit en retenir le lecteur ?'],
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
    reader: ['Qui a besoin de lire cela, et que croit cette personne aujourd’hui ?'],
    novelty: ['Que dites-vous que les autres ne disent pas ?'],
    gap: [
      'On bute sur « {claim} ». Quelle étape avez-vous sautée ?',
      'Quelle étape du raisonnement tenez-vous pour acquise ?',
    ],
    cut: ['Si vous ne gardiez qu’un seul point, lequel, et pourquoi ?'],
    turning: [
      'Sur « {topic} », qu’est-ce qui vous a surpris ou fait changer d’avis ?',
      'Que voyez-vous autrement qu’à vos débuts ?',
    ],
    trouble: [
      'Revenons à « {topic} ». Quelle erreur avez-vous faite ou vu faire ?',
      'Pensez à une fois où cela s’est mal passé. Qu’est-ce qui a raté ?',
    ],
    practice: [
      'Qu’est-ce qui marche en pratique, et que vous conseilleriez à qui débute ?',
      'Quelle habitude vous a le plus servi ?',
    ],
    dissent: [
      'Quelle idée répandue sur « {topic} » ne partagez-vous pas ?',
      'Quel conseil courant ignorez-vous, et pourquoi ?',
    ],
    tradeoff: [
      'Dans « {topic} », à quoi faut-il renoncer pour gagner autre chose ?',
      'Où la méthode habituelle coûte-t-elle plus qu’elle ne rapporte ?',
    ],
    beyond: ['Qu’avez-vous découvert depuis qui va plus loin ?', 'Que manque-t-il à cette note ?'],
    aside: [
      'Vous avez évoqué « {thread} » en passant. Qu’en avez-vous appris ?',
      'Revenons à « {thread} ». Pourquoi cela compte-t-il pour vous ?',
    ],
    named: ['Passons à « {thread} ». Qu’en pensez-vous ?', 'Que vous a appris votre expérience sur « {thread} » ?'],
    point: [
      'Quelle est l’idée, en une phrase qui puisse servir de titre ?',
      'Quelle leçon générale en tirez-vous, en une phrase ?',
      'S’il ne fallait en retenir qu’une phrase, laquelle ?',
    ],
    confirm: ['« {claim} » : est-ce bien l’idée ? Dites oui, ou donnez une meilleure phrase.'],
    sharpen: ['Presque. Comment le diriez-vous en une phrase courte qui se comprenne seule ?'],
    connect: [
      'Votre nouvelle idée va-t-elle plus loin, ou à l’encontre ?',
      'Que voudriez-vous y ajouter ou en retirer ?',
    ],
    conflict: [
      'Cela semble différer de ce que vous venez de dire. Qu’est-ce qui vaut aujourd’hui ?',
      'Gardez-vous la note, ou ce que vous dites aujourd’hui ?',
    ],
    lastPoint: [
      'Merci. Appuyez sur Finish quand vous voulez. Si vous dites d’abord cette dernière idée en une phrase, ce sera son titre.',
    ],
  },
  threads: {
    view: 'Qu’en pensez-vous ?',
    turning: 'Qu’est-ce qui vous a fait changer d’avis ?',
    trouble: 'Qu’est-ce qui tourne mal ?',
    practice: 'Qu’est-ce qui marche ?',
    dissent: 'Où les autres se trompent-ils ?',
    tradeoff: 'Quel en est le prix ?',
    beyond: 'Au-delà de « {note} »',
    more: 'Une idée de plus',
  },
  recall: ['Dans {note}, vous écriviez « {passage} ». ', 'Vous avez déjà {note}. '],
  prefaces: {
    again: 'Je le demande autrement. ',
    corrected: 'Je laisse de côté ce que vous avez retiré. ',
    leaving: 'Laissons cela ouvert. ',
    progress: 'Fils restants : {left} sur {planned}. Vous pouvez cliquer sur Finish à tout moment. ',
  },
};
