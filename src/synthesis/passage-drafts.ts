import { askForText } from '../models/ask-for-data';
import type { Turn } from '../models/chat';
import { claimIn } from '../text/claims';
import { sentencesOf } from '../text/sentences';
import { coverage, likeness, sharedCount, stemsOf } from '../text/stems';
import { type Harvest, harvestOf } from './built-in/drafts';
import { type Idea, ideaLimit, inContext, promisingLeads, standingAlone } from './built-in/ideas';
import { type Grounds, knownStemsOf, LEAST_SHARED, faultOfTitle } from './faithfulness';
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
/** With this chance, the speaker's own title is better than a small model's. */
const NEEDS_NO_MODEL = 0.5;
/** The log-odds that the model's claim needs, to be written and to be offered. */
const MERITS = { written: -1, offered: -2.5 };
const SAME_CLAIM = 0.5;
const MOST_OFFERS = 5;

/**
 * A small model cannot be trusted to read a whole source, nor to write a body. So code picks the passages, the model puts
 * the point of each in a sentence, and that is kept only if it stays close to the passage. The body is the speaker's.
 */
export async function passageDrafts(source: Source, request: DraftRequest, known: readonly Draft[]): Promise<Found> {
  const { model, vaultTags, replies, onStage, signal, onUsage, onRemark } = request;
  const harvest = await harvestOf(source, vaultTags, known);
  const sure = source.kind ? harvest.sure.filter(({ lead }) => lead.keeper >= NEEDS_NO_MODEL) : harvest.sure;
  const more = source.kind
    ? promisingLeads(
        harvest.leads,
        sure.map(({ lead }) => lead),
        TRIES * ideaLimit(source),
      )
    : [];
  const open: readonly Idea[] = source.kind
    ? more.filter((lead) => !harvest.isNoted(lead)).map((lead) => ({ lead, paragraphs: [inContext(lead)] }))
    : harvest.offered;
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
  return {
    drafts: distinct.slice(0, ideaLimit(source)),
    heldBack: heldBack.slice(0, source.kind ? MOST_OFFERS : undefined),
  };
}

function shownPassage({ lead, paragraphs: [passage] }: Idea): string {
  const texts = (passage?.statements ?? []).map(({ text }) => text);
  while (texts.join(' ').length > LONGEST_PASSAGE && texts.length > 1)
    texts.at(-1) === lead.statement.text ? texts.shift() : texts.pop();
  return texts.join(' ');
}

/** The model's claim as a note, or as an offer. One that strays from the passage gives way to the speaker's own words. */
function judged(reply: string, idea: Idea, evidence: Grounds, harvest: Harvest, source: Source): Found {
  const { grammar } = evidence;
  const claim = claimIn(sentencesOf(reply)[0]?.text ?? '', grammar);
  if (
    !claim ||
    claim.isAnecdote ||
    claim.merit < MERITS.offered ||
    faultOfTitle(claim.text, evidence, LEAST_SHARED.closeWording)
  ) {
    const own = [harvest.draftOf(idea)];
    return idea.title ? { drafts: own, heldBack: [] } : { drafts: [], heldBack: own };
  }
  const draft = harvest.draftOf(source.kind ? restated(idea, claim.text) : { ...idea, title: claim.text });
  return claim.merit >= MERITS.written ? { drafts: [draft], heldBack: [] } : { drafts: [], heldBack: [draft] };
}

/** The claim opens the body, and the clean sentences on its point follow. The one nearest to it is quoted. */
function restated({ lead, paragraphs: [passage = lead.passage] }: Idea, title: string): Idea {
  const stems = stemsOf(title, passage.grammar.language);
  const [statement = lead.statement] = passage.statements.toSorted(
    (a, b) => sharedCount(b.stems, stems) - sharedCount(a.stems, stems),
  );
  const backing = passage.statements.flatMap((one) => {
    const own = standingAlone(one, false);
    return own && sharedCount(own.stems, stems) > 0 && coverage(own.stems, stems) < SAME_CLAIM ? own : [];
  });
  return {
    title,
    lead: { ...lead, statement },
    paragraphs: [{ ...passage, statements: [{ ...statement, text: title }, ...backing.slice(0, 2)] }],
  };
}
