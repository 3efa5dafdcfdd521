import type { Person } from './interviewee';

/** Written after the tuning, with the same mix of ideas. Do not tune on them. */
export const UNSEEN_PEOPLE: readonly Person[] = [
  {
    name: 'site foreman',
    topic: 'Renovating old houses',
    retracts: 'plumber',
    otherwise: [
      'Couldn’t tell you, to be honest.',
      'Every job’s different, isn’t it. You turn up and you see what you’ve got.',
      'How do you mean?',
      'That reminds me, I’ve got to ring the yard before five about a skip.',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'damp breathe',
        telling:
          'Right, so, nine times out of ten when I’m called to a wet wall, somebody’s sealed it. Cement render, plastic paint. It stood dry for a hundred and fifty years and then someone improved it. Same people who rip out the sash windows, but that’s a whole other rant.',
        point: 'Old walls get damp when you stop them breathing.',
        title: 'walls breath',
      },
      {
        subject: 'sash window',
        telling:
          'That timber grew slowly, you can’t buy it now. I’ve repaired frames from 1880 and binned plastic ones from 2005, and you can’t mend plastic, you just buy it again.',
        point: 'What can be repaired outlasts what is maintenance-free.',
        title: 'repair outlast',
      },
      {
        kind: 'mistake',
        subject: 'quote',
        telling:
          'I lost eleven grand on a cottage in 2016 and it was the plumber’s fault. Well no, that’s not fair. I’d given a fixed figure before we lifted a single floorboard. The clients were living in it at the time, which never helps.',
        point: 'Never fix a price before you have opened the building up.',
        title: 'price open',
      },
      {
        subject: 'client living',
        telling:
          'You lose an hour each end of the day making it fit to sleep in, and they watch you, and they have ideas. Renting a flat would come out cheaper for them nearly every time.',
        point: 'Moving out during building work is cheaper than staying.',
        title: 'moving cheaper',
      },
      {
        kind: 'advice',
        subject: 'gutter roof',
        telling: 'Start at the top. Everyone wants the kitchen first and I make them do the gutters.',
        point: 'Um, spend on keeping water out before anything you can see.',
        title: 'water out',
      },
      {
        kind: 'evidence',
        subject: 'survey meter',
        telling:
          'Not from surveys, I’ll say that. The fellow with the little meter works for the firm selling the injections, so funnily enough he always finds something.',
        point: 'A free survey is a sales visit.',
        title: 'survey sales',
      },
      {
        kind: 'consequence',
        subject: 'apprentice college',
        telling:
          'We ought to be training lads differently, because college only does new build, and then they come to me and wreck a stone wall doing exactly as they were taught.',
        point: 'Builders trained on new houses damage old ones.',
        title: 'trained damage',
      },
    ],
  },
  {
    name: 'open-source maintainer',
    topic: 'Maintaining an open source library',
    retracts: 'money',
    otherwise: [
      'eh, not sure',
      'I guess it varies? Like some months it’s fine and some months it really isn’t.',
      'can you rephrase that',
      'Unrelated, but my keyboard has started doubling the letter e and it is driving me up the wall.',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'feature merge',
        telling:
          'ok so people think a pull request is a gift and it’s more like being handed a puppy, they walk off feeling great and I’m feeding the thing for the next eight years. Documentation is kind of the opposite, weirdly.',
        point: 'Every merged feature is a permanent cost to the maintainer.',
        title: 'feature cost',
      },
      {
        subject: 'documentation docs',
        telling:
          'Each time I get asked the same thing twice I write a page, and that question just stops arriving. One afternoon on the install guide halved my inbox.',
        point: 'basically a repeated question is a bug in the docs',
        title: 'question bug',
      },
      {
        kind: 'surprise',
        subject: 'burnout',
        telling:
          'That I nearly quit over money. Hang on, no. We had sponsors by then. It was opening the laptop to forty strangers who each needed one small thing, and never being finished. I also have opinions about stale bots.',
        point: 'Burnout comes from unbounded obligation rather than from hours.',
        title: 'burnout obligation',
      },
      {
        subject: 'stale bot',
        telling:
          'Somebody spends an hour on a careful report and a robot shuts it since nobody looked. The bug’s still there. You’ve only taught your best reporters to go away.',
        point: 'Closing issues automatically drives off the most careful users.',
        title: 'closing careful',
      },
      {
        kind: 'dissent',
        subject: 'semver version',
        telling:
          'That version numbers protect anyone. I fixed a typo in an error message once and broke a bank’s deploy, they were parsing the string.',
        point: 'With enough users, every change breaks someone.',
        title: 'change breaks',
      },
      {
        kind: 'cause',
        subject: 'roadmap scope',
        telling:
          'Mostly because I never wrote down what the thing is not for, so every no looked personal. Once there was a list of non-goals I could just link it and nobody got upset.',
        point: 'Written non-goals make refusal impersonal.',
        title: 'goals refusal',
      },
      {
        kind: 'objection',
        subject: 'newcomer mentor',
        telling:
          'You could say I’m scaring off future maintainers. But all three of mine started by answering other people’s questions, none of them by sending code.',
        point: 'Good maintainers come from support, not from code contributions.',
        title: 'maintainers support',
      },
    ],
  },
  {
    name: 'carer',
    topic: 'Looking after my father',
    retracts: 'lifting',
    otherwise: [
      'I don’t know. I really don’t.',
      'You just get on with it, I suppose. One day and then the next one.',
      'Do other people say that?',
      'He was a bus inspector, you know. Thirty-one years on the same routes.',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'correcting argue',
        telling:
          'He asks where Mum is, and for a year I told him, and he lost her again every single time. Now I say she’s at the shops and we talk about her, and he has a nice afternoon. Then there’s my brother, of course.',
        point: 'With dementia, comfort matters more than accuracy.',
        title: 'comfort accuracy',
      },
      {
        subject: 'brother',
        telling:
          'He comes twice a year and Dad rallies for him, puts on a tie. So he goes home thinking I exaggerate. It took leaving them alone for a week.',
        point: 'Visitors see the performance and carers see the illness.',
        title: 'visitors carers',
      },
      {
        kind: 'cost',
        subject: 'independence falls',
        telling:
          'Whether to let him make his own tea. He might scald himself. But each thing I took over to keep him safe, he never did again, it was gone in a fortnight. Music seems to be the one thing that stays.',
        point: 'Every task you take over is a skill they lose.',
        title: 'task skill',
      },
      {
        subject: 'music song',
        telling:
          'He can’t tell you my name but he has every verse of the old hymns. If I put them on before his bath there’s no fight at all.',
        point: 'Familiar songs calm him where explanations fail.',
        title: 'songs calm',
      },
      {
        kind: 'advice',
        subject: 'attorney',
        telling:
          'The hard part is the lifting. Sorry, no, that isn’t what I mean. It’s the bank. Get the power of attorney while it still feels insultingly early, because once you need it they can’t sign.',
        point: 'Do the legal paperwork before it seems necessary.',
        title: 'legal before',
      },
      {
        kind: 'example',
        subject: 'offers neighbour',
        telling:
          'Well, everybody said let me know if you need anything and I never did. Then a neighbour said I’ll come Thursdays at two, and she has, and it saved me.',
        point: 'A specific offer of help is worth ten open ones.',
        title: 'specific offer',
      },
      {
        kind: 'limit',
        subject: 'night sleep',
        telling:
          'None of it holds when he’s up at night. I can be patient through anything in daylight, but after three broken nights I’m somebody I don’t like.',
        point: 'Patience is mostly sleep.',
        title: 'patience sleep',
      },
    ],
  },
  {
    name: 'running coach',
    topic: 'Coaching amateur runners',
    retracts: 'shoes',
    otherwise: [
      'um good question I don’t really know',
      'it’s a bit of everything really you can’t put it down to one thing',
      'sorry I don’t follow',
      'we were up in the lakes last weekend actually and it rained the entire time',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'easy slow',
        telling:
          'so nearly everyone who comes to me runs every run at the same medium hard pace and they’re too tired to go fast and too fast to recover and I spend the first month just slowing them down',
        point: 'most amateurs get faster by running slower',
        title: 'faster slower',
      },
      {
        kind: 'mistake',
        subject: 'injury mileage',
        telling:
          'I blamed injuries on shoes no wait I mean I never looked at the diary and it’s always there three weeks before, a sudden jump because they felt great. And the watches make it worse.',
        point: 'injuries come from sudden jumps in training',
        title: 'injuries jumps',
      },
      {
        subject: 'watch',
        telling:
          'they finish a lovely run and look at their wrist and it says unproductive and now it was a bad run. I’ve had people who can’t tell me if they’re tired without checking',
        point: 'a watch can replace the feel that a runner needs',
        title: 'watch feel',
      },
      {
        kind: 'surprise',
        subject: 'club group',
        telling:
          'how little my plans matter. the ones still running after five years are the ones who made a friend on Tuesdays, that’s the whole predictor. Marathons are a separate problem.',
        point: 'I think company keeps people running longer than goals do',
        title: 'company goals',
      },
      {
        subject: 'marathon',
        telling:
          'they sign up in January, hate it for sixteen weeks, get the medal and never run again, because it was a thing to have done',
        point: 'one big race often ends a running habit',
        title: 'race habit',
      },
      {
        kind: 'cause',
        subject: 'strava audience',
        telling:
          'a lot of it is that their friends can see the pace online and nobody wants to post a slow one, so I make them set it to private',
        point: 'an audience turns training into racing',
        title: 'audience racing',
      },
      {
        kind: 'limit',
        subject: 'stress job',
        telling:
          'it doesn’t work when they’ve got a new baby or a horrible boss, the body doesn’t keep separate accounts, so the same week that was fine in May breaks them in October',
        point: 'life stress counts as training load',
        title: 'stress load',
      },
    ],
  },
  {
    name: 'translator',
    topic: 'Translating novels',
    retracts: 'idioms',
    otherwise: [
      'I’m not sure I could say.',
      'One does it by instinct, largely, and finds the justification afterwards.',
      'What do you mean by that, exactly?',
      'I once spent a winter in Trieste, which has nothing to do with anything.',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'rhythm voice',
        telling: 'Rhythm carries more of an author than vocabulary does.',
        point: 'An author’s voice lives in the rhythm of the sentences.',
        title: 'rhythm',
      },
      {
        kind: 'dissent',
        subject: 'fluent native',
        telling:
          'People assume the difficulty is idioms. Or rather, no, let me correct that. They assume one needs perfect Italian, when a dictionary or a friend can mend my Italian and nothing can mend my English. Footnotes are another thing I quarrel with colleagues about.',
        point: 'A translator needs the target language more than the source.',
        title: 'target source',
      },
      {
        subject: 'footnote',
        telling:
          'The reader is in a kitchen in Naples, and a little number hauls her off to a seminar. I would sooner slip three words into the sentence and let her stay.',
        point: 'A footnote in a novel is an admission of defeat.',
        title: 'footnote defeat',
      },
      {
        kind: 'cost',
        subject: 'joke pun',
        telling:
          'Jokes. One may keep the meaning or the laugh and seldom both, so I let it go where it stands and plant a new one two pages on. Living authors tend to have feelings about this.',
        point: 'Be faithful to the effect of a book, not to each line.',
        title: 'faithful effect',
      },
      {
        subject: 'living authors',
        telling:
          'The ones with no English are angels. It’s those with a little who go through the proofs restoring their own word order, and I have had a book ruined so.',
        point: 'An author who half knows your language is the most dangerous editor.',
        title: 'author dangerous',
      },
      {
        kind: 'evidence',
        subject: 'aloud',
        telling:
          'I read each chapter aloud to my husband, who has no Italian. Wherever I stumble, I find I had misunderstood the original, almost without fail.',
        point: 'Awkward English usually hides a misreading.',
        title: 'awkward misreading',
      },
      {
        kind: 'consequence',
        subject: 'draft opening',
        telling:
          'I ought to throw away my first thirty pages as a matter of course, since I only hear the book properly by the end, and the opening was done by someone who hadn’t met it.',
        point: 'Translate the first chapter last.',
        title: 'first chapter',
      },
    ],
  },
];
