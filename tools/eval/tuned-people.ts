import type { Person } from './interviewee';

/** The guide and the small model's prompt were tuned on these. */
export const TUNED_PEOPLE: readonly Person[] = [
  {
    name: 'ward nurse',
    topic: 'Safety on a hospital ward',
    retracts: 'tiredness',
    otherwise: [
      'I mean it’s just how the place runs, you know, it has been like that since I started.',
      'what do you mean?',
      'Funny, my sister asked me something like that on Sunday. She’s just moved to Leeds, the flat is tiny.',
      'I don’t know really.',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'handover',
        telling:
          'Um, so most of the harm I’ve seen came from tiredness. No wait, that’s not quite right. It came at the change of shift, when twelve hours of knowing someone gets squeezed into five minutes by the desk. And don’t get me started on the alarms.',
        point: 'I guess handovers cause more harm than any single treatment.',
        title: 'handover harm',
      },
      {
        subject: 'alarm',
        telling:
          'Oh, they go all night. We counted once, three hundred in a shift, and maybe two mattered. After a month you honestly stop hearing them, I’ve walked past one myself.',
        point: 'An alarm that always rings teaches people to ignore it.',
        title: 'alarm ignor',
      },
      {
        kind: 'surprise',
        subject: 'relative family',
        telling:
          'The families, actually. I used to find them a nuisance, then a daughter said her dad was just not himself, numbers all fine, and by morning he was septic. We had the paperwork to do that night too, which eats half of every shift.',
        point: 'Relatives notice decline before the monitors do.',
        title: 'relative monitor',
      },
      {
        subject: 'paperwork forms',
        telling:
          'Every incident gets us a new form and nobody ever removes one. So now I spend longer proving I looked at a patient than looking at them.',
        point: 'It’s that forms pile up.',
        title: 'form',
      },
      {
        kind: 'advice',
        subject: 'tabard interruption',
        telling: 'I wear the red tabard on the drug round and I won’t talk to anyone.',
        point: 'Drug errors come from interruptions, not from ignorance.',
        title: 'error interrupt',
      },
      {
        kind: 'cause',
        subject: 'junior hierarchy',
        telling:
          'Well part of it is the juniors see things and keep quiet, because the last one who spoke up got her head bitten off in front of everyone.',
        point: 'A ward is only as safe as its most junior nurse feels.',
        title: 'safe junior',
      },
      {
        kind: 'limit',
        subject: 'agency',
        telling:
          'It all falls apart with agency staff. They’re good nurses but they don’t know where anything is kept, and in an arrest that’s the whole game.',
        point: 'Knowing the ward matters as much as knowing the medicine.',
        title: 'ward medicine',
      },
    ],
  },
  {
    name: 'café owner',
    topic: 'Running a small café',
    retracts: 'location',
    otherwise: [
      'hard to say',
      'yeah I mean it sort of is what it is, some weeks are like that and some aren’t',
      'Is that something other people get asked?',
      'we had the van break down that week as well, total nightmare, anyway',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'regulars',
        telling:
          'so I reckon about forty people pay my rent, the same forty, they come in every day and I know their dogs’ names and the tourists are just noise on top of that really',
        point: 'a café lives on its regulars and not on passing trade',
        title: 'regulars trade',
      },
      {
        kind: 'mistake',
        subject: 'menu',
        telling:
          'Our big mistake was the location. Actually no, scratch that. It was having thirty things on the board, we binned so much food, and when we cut to nine, sales went up. There’s also the whole saga of the loyalty cards.',
        point: 'A short menu sells more than a long one.',
        title: 'short menu',
      },
      {
        subject: 'loyalty cards',
        telling:
          'We gave away thousands of coffees to people who were coming anyway. I never once met someone who crossed the road for a stamp.',
        point: 'Well, loyalty cards reward the customers you already have.',
        title: 'loyalty reward',
      },
      {
        kind: 'cost',
        subject: 'laptop wifi',
        telling:
          'Laptops. One flat white, four hours, best table. But an empty room scares people off so at ten in the morning I kind of need them. The rota is where I really lose sleep though.',
        point: 'People on laptops are furniture in the morning and a cost at lunch.',
        title: 'laptop lunch',
      },
      {
        subject: 'rota',
        telling:
          'I started putting it up a month ahead and people stopped quitting. I’d been raising wages for a year and it did less than that.',
        point: 'Predictable hours keep staff longer than higher pay.',
        title: 'hours staff',
      },
      {
        kind: 'example',
        subject: 'complaint',
        telling:
          'Last month a man got a cold soup and I went over and sat down with him, and he’s been in every day since, brought his whole office.',
        point: 'A complaint handled well wins more trust than no complaint.',
        title: 'complaint trust',
      },
      {
        kind: 'objection',
        subject: 'chain',
        telling:
          'People say the chains prove you don’t need any of that. But what they sell is never being surprised, and I can’t win at that so I shouldn’t try.',
        point: 'An independent should never compete with a chain on consistency.',
        title: 'chain consisten',
      },
    ],
  },
  {
    name: 'piano teacher',
    topic: 'Teaching piano to children',
    retracts: 'talent',
    otherwise: [
      'Hmm. I haven’t thought about it.',
      'It depends so much on the child, really, and on the day, and what they had for lunch.',
      'Sorry, what was the question?',
    ],
    ideas: [
      {
        kind: 'view',
        subject: 'daily',
        telling: 'Ten minutes every day beats an hour on Sunday.',
        point: 'Short daily practice beats one long weekly session.',
        title: 'beats',
      },
      {
        kind: 'evidence',
        subject: 'parent',
        telling:
          'I kept a notebook for years. The ones who lasted had talent. No, wait. The ones who lasted had somebody sitting in the room, not even helping, just there. Exams are another matter entirely.',
        point: 'A parent in the room predicts progress better than ability.',
        title: 'parent progress',
      },
      {
        subject: 'exam grades',
        telling:
          'They spend a year on three pieces and come out with a certificate, and can’t play Happy Birthday at a party. I’ve had grade fives who couldn’t read a new page.',
        point: 'I’d say exams narrow what a child can play.',
        title: 'exam narrow',
      },
      {
        kind: 'dissent',
        subject: 'notation reading',
        telling:
          'Everyone starts with the dots on the page and I think that’s backwards, because nobody learns to read before they can talk. We spend a term just copying by ear. Duets help with that, by the way.',
        point: 'Children should play by ear before they read music.',
        title: 'ear read',
      },
      {
        subject: 'duet',
        telling:
          'On their own they stop at every slip. With me playing underneath they can’t, the music has gone on without them, so they learn to jump back in.',
        point: 'Duets teach a child to keep going after a slip.',
        title: 'duet keep',
      },
      {
        kind: 'mistake',
        subject: 'praise',
        telling:
          'I used to tell them they were brilliant all the time, and I had one girl, lovely girl, who then wouldn’t try anything hard in case she stopped being brilliant.',
        point: 'Praising cleverness makes children avoid hard pieces.',
        title: 'prais avoid',
      },
      {
        kind: 'consequence',
        subject: 'homework',
        telling:
          'I should probably stop teaching pieces in the half hour at all, and just rehearse what they will do alone on Tuesday, because that’s where it all happens.',
        point: 'A teacher’s real job is to teach how to practise.',
        title: 'teach practise',
      },
    ],
  },
];
