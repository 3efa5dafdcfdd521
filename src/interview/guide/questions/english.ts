import type { Questions } from '../questions';

export const ENGLISH: Questions = {
  questions: {
    open: [
      'Let’s think about “{topic}”. What do you believe about it that you haven’t written down yet?',
      'What idea has been on your mind lately that you haven’t written down?',
    ],
    openDoubting: [
      'I’ll argue the other side of “{topic}”. Where do you stand?',
      'I’ll argue the other side. Which belief of yours would you like to test?',
    ],
    openCurious: [
      'I know nothing about “{topic}”. What is the first thing I should understand?',
      'I’m here to learn. What do you know well that you could explain to me?',
    ],
    openEditing: [
      'Suppose you are writing a piece on “{topic}”. What should a reader take away?',
      'Suppose you had a page to fill today. What point would you make?',
    ],
    openAbout: [
      'In {note} you wrote “{passage}”. What have you come to think since?',
      'What should {note} say that it doesn’t say yet?',
    ],
    connect: [
      'In {note} you wrote “{passage}”. Does your new thought add to that, or go against it?',
      'This comes close to {note}, where you wrote “{passage}”. How do the two ideas bear on each other?',
      'This touches your note {note}. What would you now add to it, or take back?',
    ],
    unstick: [
      'Let’s come at it from the side. When did you last notice this, and what happened?',
      'A rough guess is fine. What is your hunch?',
      'Which part of this do you feel surest about?',
    ],
    expand: ['Could you say that as a full thought?', 'What makes you say so?'],
    handBack: [
      'I can only ask, not answer. What is your own best guess?',
      'That is worth asking. How might you find out?',
    ],
    close: ['That gives us plenty to work with. Is there anything you meant to say and haven’t?'],
    farewell: ['Thank you. Press Finish, and I’ll make notes from what you said.'],
    onward: [
      'Where does “{phrase}” lead you next?',
      'What question about this can’t you answer yet?',
      'Where else in your life does the same pattern show up?',
      'What has surprised you in what you have said so far?',
      'What else belongs to this thought?',
    ],
    cause: ['You said “{claim}”. Why do you think that is?', 'What do you think is really going on underneath?'],
    example: ['When did you last see for yourself that “{claim}”?', 'Can you tell me about one time this happened?'],
    clarify: ['What exactly do you mean by “{phrase}” here?'],
    evidence: ['What convinces you that “{claim}”?', 'What have you seen or read that backs this up?'],
    objection: [
      'What is the best objection to your view, and how would you answer it?',
      'Suppose a friend denies that “{claim}”. What is their best argument?',
    ],
    limit: ['You said “{claim}”. When is that not true?', 'Where does this idea stop working?'],
    consequence: ['If you are right, what should you do differently?', 'If “{claim}”, what follows from it?'],
    principle: [
      'What general lesson do you draw from this, in one sentence?',
      'What rule of thumb would you give someone in the same spot?',
    ],
    rival: ['You say “{claim}”. What else could explain that?', 'Couldn’t this be coincidence? Tell me why not.'],
    counterexample: [
      'I doubt that “{claim}”. Which case fits it worst?',
      'Who does the opposite and gets on fine, and how do you account for that?',
    ],
    cost: ['Every idea has a price. What gets worse if people follow yours?', 'Who loses out if you are right?'],
    falsify: [
      'What would you have to see to give this idea up?',
      'How would you notice if it were false that “{claim}”?',
    ],
    concede: ['After all that, what is the version of your claim that you would still defend?'],
    simplify: [
      'I’m new to this. How would you explain “{claim}” to a twelve-year-old?',
      'I’m new to this. How would you put it in everyday words?',
    ],
    stakes: ['Why does that matter, and to whom?', 'What goes wrong for someone who doesn’t know this?'],
    steps: ['If I wanted to try this tomorrow, what would I do first?', 'How does it work, step by step?'],
    analogy: ['What everyday thing is this like?', 'What would you compare “{phrase}” to?'],
    mistake: ['What do beginners get wrong about this?', 'What do you wish someone had told you at the start?'],
    headline: [
      'If you had only one sentence, what would your claim be?',
      'Is “{claim}” your main point, or is there a sharper one?',
    ],
    reader: ['Who needs to read this, and what do they believe now?'],
    novelty: ['What do you say here that others don’t?', 'Which part would make an expert sit up?'],
    gap: [
      'A reader stumbles at “{claim}”. Which step have you skipped?',
      'Which step in the argument are you taking for granted?',
    ],
    cut: ['If you could keep only one of your points, which would it be, and why?'],
  },
  rewording: 'Let me put it another way. ',
};
