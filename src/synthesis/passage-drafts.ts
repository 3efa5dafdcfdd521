import { askForText } from '../models/ask-for-data';
import type { Turn } from '../models/chat';
import { wholeClaim } from '../text/claims';
import { sentencesOf } from '../text/sentences';
import { coverage, likeness, sharedCount, stemsOf } from '../text/stems';
import { widthOf } from '../text/words';
import { type Harvest, harvestOf } from './built-in/drafts';
import { type Idea, ideaLimit, inContext, isRambling, OFFERS, promisingLeads } from './built-in/ideas';
import { type Grounds, knownStemsOf, faultOfTitle, isCloselyWorded, shortensOne } from './faithfulness';
import { type DraftRequest, together } from './model-drafts';
import type { Draft, Found, Source } from './source';

const INSTRUCTION =
  'State the main point of the passage as one general sentence of at most 15 words. Use the words of the passage. Add nothing.';

/** A small model follows examples, and not rules. They never change, so that a local server can reuse its cache. */
const EXAMPLES: readonly Turn[] = [
  [
    "We kept buying bigger bins for the workshop. And it never helps, you know, because they just fill up again, it's like the clutter grows to fit whatever storage you give it.",
    'Clutter grows to fit whatever storage you give it.',
  ],
  [
    "So rehearsing slowly feels like a waste. But that's where you hear the mistakes, and at full speed you kind of can't, so it fixes a lot more of them.",
    'Rehearsing slowly fixes more mistakes than rehearsing at full speed.',
  ],
  [
    "I had a customer shouting about a refund last week. And what I've noticed is they maybe don't want the money, a lot of the time they want somebody to admit that it went wrong.",
    'Angry customers often want somebody to admit what went wrong.',
  ],
].flatMap(([passage = '', claim = '']): Turn[] => [
  { role: 'user', text: `Passage: ${passage}` },
  { role: 'model', text: claim },
]);

const REPLY_TOKENS = 32;
const LONGEST_PASSAGE = 560;
/** Passages asked about, for each note that a source should give. */
const TRIES = 2;
/** The chances with which the speaker's own title is better than a small model's, and stands though the model saw another point. */
const OWN_TITLE = { isBetter: 0.75, stands: 0.5 };
/** The log-odds that the model's claim needs, to be written and to be offered. */
const MERITS = { written: -1, offered: -3 };
/** In a long talk, a fluent claim may have come from an empty passage, so the passage's chance of holding an idea counts too. */
const BY_PASSAGE = { usual: 0.87, weight: 3 };
const LONGEST_TITLE = 140;
const SAME_CLAIM = 0.5;

/**
 * A small model cannot be trusted to read a whole source, nor to write a body. So code picks the passages, the model puts
 * the point of each in a sentence. That is written only if it shortens what was said, and offered if it comes close.
 */
export async function passageDrafts(source: Source, request: DraftRequest, known: readonly Draft[]): Promise<Found> {
  const { model, vaultTags, replies, onStage, signal, onUsage, onRemark } = request;
  const harvest = await harvestOf(source, vaultTags, known);
  const { sure, open } = source.kind ? passagesToAsk(source, harvest) : { sure: harvest.sure, open: harvest.offered };
  const stems = knownStemsOf(source);

  const found: Found[] = [{ drafts: sure.map(harvest.draftOf), heldBack: [] }];
  for (const [index, idea] of open.entries()) {
    onStage?.(`Finding the ideas, passage ${index + 1} of ${open.length}…`);
    const passage = shownPassage(idea);
    const key = JSON.stringify([model.label, passage]);
    const ask = async (): Promise<Found> => {
      const turns = [...EXAMPLES, { role: 'user', text: `Passage: ${passage}` }] as const;
      const { text } = await askForText(model, {
        signal,
        onUsage,
        onRemark,
        system: INSTRUCTION,
        turns,
        replyTokens: REPLY_TOKENS,
      });
      return judged(
        text,
        idea,
        { cited: passage, around: `${source.topic}\n${passage}`, known: stems, grammar: idea.lead.passage.grammar },
        harvest,
        source,
      );
    };
    const reply = replies?.get(key) ?? (await ask());
    replies?.set(key, reply);
    found.push(reply);
  }
  const { drafts, heldBack } = together(found);
  const distinct = drafts.filter(
    (draft, at) =>
      !drafts
        .slice(0, at)
        .some(({ title }) => likeness(stemsOf(title, 'en'), stemsOf(draft.title, 'en')) >= SAME_CLAIM),
  );
  const limit = ideaLimit(source);
  return {
    drafts: distinct.slice(0, limit),
    heldBack: [...distinct.slice(limit), ...heldBack].slice(0, source.kind ? OFFERS.most : undefined),
  };
}

/** An interview's answers are few and all count. Of a talk or a text, only the most promising passages are asked about. */
function passagesToAsk(source: Source, harvest: Harvest): Record<'sure' | 'open', readonly Idea[]> {
  const titled = harvest.sure;
  const taken = titled.map(({ lead }) => lead);
  const more = promisingLeads(harvest.leads, taken, TRIES * ideaLimit(source)).filter((lead) => !harvest.isNoted(lead));
  const sure = titled.filter(({ lead }) => lead.keeper >= OWN_TITLE.isBetter);
  return {
    sure,
    open: [
      ...titled.filter((idea) => !sure.includes(idea)),
      ...more.map((lead) => ({ lead, paragraphs: [inContext(lead)] })),
    ],
  };
}

function shownPassage({ title, lead, paragraphs: [passage] }: Idea): string {
  const texts = ((title ? inContext(lead) : passage)?.statements ?? []).map(({ text }) => text);
  while (texts.join(' ').length > LONGEST_PASSAGE && texts.length > 1)
    texts.at(-1) === lead.statement.text ? texts.shift() : texts.pop();
  return texts.join(' ');
}

/** The model's claim as a note, or as an offer. One that strays from the passage gives way to the speaker's own words. */
function judged(reply: string, idea: Idea, evidence: Grounds, harvest: Harvest, source: Source): Found {
  const sentence = sentencesOf(reply)[0]?.text ?? '';
  const isSound = (text: string): boolean => isCloselyWorded(text, evidence) && !faultOfTitle(text, evidence);
  const claim = wordingsOf(sentence)
    .filter(isSound)
    .flatMap((text) => wholeClaim(text, evidence.grammar) ?? [])
    .find(({ isAnecdote, features }) => !isAnecdote && !(source.kind && features?.me));
  const promise = isRambling(source) ? BY_PASSAGE.weight * (idea.lead.idea - BY_PASSAGE.usual) : 0;
  // A sentence that went astray at its end may have misread the passage from the start.
  const isWritten =
    claim && claim.merit + promise >= MERITS.written && isSound(sentence) && shortensOne(claim.text, evidence);
  if (claim && (isWritten || (!idea.title && claim.merit + promise >= MERITS.offered))) {
    const drafts = [
      harvest.draftOf(isWritten && source.kind ? restated(idea, claim.text) : { ...idea, title: claim.text }),
    ];
    return isWritten ? { drafts, heldBack: [] } : { drafts: [], heldBack: drafts };
  }
  const own = [harvest.draftOf(idea)];
  const { language } = evidence.grammar;
  const isEchoed = coverage(stemsOf(idea.title ?? '', language), stemsOf(sentence, language)) >= SAME_CLAIM;
  const stands = idea.title && (idea.lead.keeper >= OWN_TITLE.stands || isEchoed);
  return stands ? { drafts: own, heldBack: [] } : { drafts: [], heldBack: own };
}

const ENDED = /[.!。！]$/;
/** Where a sentence can end early and still say the same. A small model makes things up in what follows these. */
const AFTERTHOUGHT = /, (?:because|as|since|which|so|such as|even if|making|according to|often) | because /g;

/** The sentence, unless it was cut off, and then what is left without each of its afterthoughts. */
function wordingsOf(sentence: string): string[] {
  const ends = [...sentence.matchAll(AFTERTHOUGHT)].map(({ index }) => index).reverse();
  return [sentence.search(ENDED), ...ends]
    .map((end) => sentence.slice(0, Math.max(0, end)))
    .filter((text) => text !== '' && widthOf(text) <= LONGEST_TITLE);
}

/** The title is the body too, and the sentence that it shortens is quoted. What lies around that is seldom clean. */
function restated({ lead }: Idea, title: string): Idea {
  const passage = inContext(lead);
  const stems = stemsOf(title, passage.grammar.language);
  const [statement = lead.statement] = passage.statements.toSorted(
    (a, b) => sharedCount(b.stems, stems) - sharedCount(a.stems, stems),
  );
  return {
    title,
    lead: { ...lead, statement },
    paragraphs: [{ ...passage, statements: [{ ...statement, text: title }] }],
  };
}
