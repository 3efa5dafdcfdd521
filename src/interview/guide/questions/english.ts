import type { Questions } from '../questions';

export const ENGLISH: Questions = {
  questions: {
    open: [
      'Let’s think about “{topic}”. What do you believe about it that you haven’t written down yet?',
      'When you think of “{topic}”, what comes to mind first?',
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
    expand: ['Could you say a little more about that?', 'What makes you say so?'],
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
    clarify: ['What exactly do you mean by “{phrase}” here?'],
    evidence: ['What convinces you that “{claim}”?', 'What have you seen or read that backs this up?'],
    objection: [
      'Suppose a friend doubts that. What is the best objection, and how would you answer it?',
      'Someone reads “{claim}” and disagrees. What is their best argument?',
    ],
    limit: ['You said “{claim}”. When is that not true?', 'Where does this idea stop working?'],
    consequence: [
      'If you are right, what should people do differently?',
      'You said “{claim}”. What follows from that?',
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
    reader: ['Who needs to read this, and what do they believe now?'],
    novelty: ['What do you say here that others don’t?', 'Which part would make an expert sit up?'],
    gap: [
      'A reader stumbles at “{claim}”. Which step have you skipped?',
      'Which step in the argument are you taking for granted?',
    ],
    cut: ['If you could keep only one of your points, which would it be, and why?'],
    turning: [
      'On “{topic}”, what surprised you, or made you change your mind?',
      'What do you see differently now than when you started?',
    ],
    trouble: [
      'Back to “{topic}”. What mistake have you made, or seen others make?',
      'Think of a time when it went badly. What went wrong?',
    ],
    practice: [
      'What have you found that works in practice, and would advise a beginner to do?',
      'Which habit or rule of your own has helped you most?',
    ],
    dissent: [
      'What do most people believe about “{topic}” that you disagree with?',
      'Which piece of common advice do you ignore, and why?',
    ],
    tradeoff: [
      'What is the hardest trade-off in “{topic}”, where you give up one thing for another?',
      'Where does the usual approach cost more than it gives?',
    ],
    beyond: [
      'What have you found since that goes further?',
      'What does that note leave out?',
      'Where have you seen that fail?',
    ],
    aside: [
      'You mentioned “{thread}” in passing. What have you learnt about that?',
      'Earlier you brought up “{thread}”. What is the story there?',
      'Let’s go back to “{thread}”. Why does it matter to you?',
    ],
    named: [
      'Let’s turn to “{thread}”. What do you think about it?',
      'What has your own experience taught you about “{thread}”?',
    ],
    point: [
      'So what is the point, in one sentence that could be a note’s title?',
      'In one sentence, what general lesson do you draw from that?',
      'If a friend could remember just one sentence of this, what should it be?',
      'How would you put that as a one-sentence rule?',
      'What is the claim here, in a single sentence?',
    ],
    confirm: [
      'Is “{claim}” the point? Say yes, or put it in one better sentence.',
      'Shall the note be called “{claim}”? Say yes, or give me a sharper sentence.',
    ],
    sharpen: [
      'How would you say that in one short sentence that a stranger would follow?',
      'A title has to stand alone. What is the shortest sentence that names the thing and says what is true of it?',
    ],
    connect: ['Does your new thought add to that, or go against it?', 'What would you now add to it, or take back?'],
    conflict: [
      'That seems to differ from what you just said. Which holds now?',
      'Do you stand by the note, or by what you said today?',
    ],
    lastPoint: [
      'Thank you. Press Finish when you are ready. If you first give that last thought in one sentence, it becomes the title.',
    ],
    unstick: [
      'Let’s come at it from the side. When did you last run into this, and what happened?',
      'Start anywhere. Which part of this do you feel surest about?',
    ],
    cause: [
      'You said “{claim}”. Why do you think that is?',
      'Why do you think that is?',
      'What lies behind that, do you think?',
    ],
    example: [
      'When did you last see for yourself that “{claim}”?',
      'Can you tell me about one time this happened?',
      'What is a real example of that?',
    ],
  },
  threads: {
    view: 'What do you believe?',
    turning: 'What changed your mind?',
    trouble: 'What goes wrong?',
    practice: 'What works?',
    dissent: 'Where are others wrong?',
    tradeoff: 'What does it cost?',
    beyond: 'Beyond “{note}”',
    more: 'One more thought',
  },
  recall: ['In {note} you wrote “{passage}”. ', 'You already have {note}. '],
  prefaces: {
    again: 'Let me put it another way. ',
    corrected: 'I’ll leave out what you took back. ',
    leaving: 'We can leave that open. ',
    progress: 'We have {left} of {planned} threads to go, and you can press Finish at any time. ',
  },
};
