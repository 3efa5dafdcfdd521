import { wordingOf } from '../markdown/prose';
import { claimIn } from '../text/claims';
import { grammarOf } from '../text/grammar';
import { detectLanguage, type Language } from '../text/language';
import { sentencesOf } from '../text/sentences';
import { coverage, likeness, sharedCount, stemsOf } from '../text/stems';
import { lettersOf } from './quotes';
import type { Draft } from './source';

/** A draft in the forms that are compared. */
interface Print {
  readonly title: string;
  readonly body: string;
  readonly quotes: readonly string[];
  readonly stems: ReadonlySet<string>;
}

/** With fewer words than this, two texts are alike by chance. */
const LEAST_STEMS = 5;
const LEAST_CLAIM_STEMS = 3;
const SAME_WORDS = 0.75;
const SOME_WORDS = 0.25;
const COMPARABLE_LENGTH = 0.4;
const RESTATING = { words: 0.5, claim: 0.75, meaning: 0.92, meaningWithWords: 0.8 };

export function isSameDraft(a: Draft, b: Draft): boolean {
  return lettersOf(a.title) === lettersOf(b.title) && lettersOf(wordingOf(a.body)) === lettersOf(wordingOf(b.body));
}

/**
 * The drafts that repeat neither `known` nor each other. A model words an idea anew each time it is asked, but backs
 * it with the same quote. One sentence can hold two ideas, so a quote alone rules out only the closest draft.
 */
export function withoutRepeats(drafts: readonly Draft[], known: readonly Draft[]): Draft[] {
  const language = detectLanguage(drafts.map(({ body }) => body).join('\n'));
  const entries = drafts.map((draft) => ({ draft, print: printOf(draft, language) }));
  const repeats = new Set<Print>();
  for (const old of known.map((draft) => printOf(draft, language))) {
    const prints = entries.map(({ print }) => print);
    const alike = prints.filter((print) => print.title === old.title || saysNoMore(print, old));
    const closest = prints
      .filter((print) => !repeats.has(print) && sharesQuote(print, old))
      .sort((a, b) => closeness(b, old) - closeness(a, old));
    for (const print of alike.length > 0 ? alike : closest.slice(0, 1)) repeats.add(print);
  }
  const kept: typeof entries = [];
  for (const entry of entries.filter(({ print }) => !repeats.has(print))) {
    const isDouble = kept.some(({ draft, print }) => isSameDraft(entry.draft, draft) || saysNoMore(entry.print, print));
    if (!isDouble) kept.push(entry);
  }
  return kept.map(({ draft }) => draft);
}

interface OlderNote {
  readonly title: string;
  readonly passage: string;
  readonly evidence: { readonly similarity?: number };
}

/** Whether a note of the vault already makes the draft's claim, in one sentence or as a whole. */
export function restates({ title, body }: Draft, match: OlderNote): boolean {
  const language = detectLanguage(`${body}\n${match.passage}`);
  const own = stemsOf(`${title}\n${wordingOf(body)}`, language);
  const old = stemsOf(`${match.title}\n${match.passage}`, language);
  const claim = stemsOf(title, language);
  const sentences = [match.title, ...sentencesOf(match.passage).map(({ text }) => text)];
  const grammar = grammarOf(language);
  const { negation } = grammar;
  // Two notes may share the name of a subject and say quite different things of it.
  const isClaim = claim.size >= LEAST_STEMS || claimIn(title, grammar) !== undefined;
  const makesClaim = (sentence: string): boolean => {
    const stems = stemsOf(sentence, language);
    const isAlike = sharedCount(claim, stems) >= LEAST_CLAIM_STEMS && likeness(claim, stems) >= RESTATING.claim;
    return lettersOf(sentence) === lettersOf(title) || (isAlike && negation.test(sentence) === negation.test(title));
  };
  const similarity = match.evidence.similarity ?? 0;
  return (
    (isClaim && sentences.some(makesClaim)) ||
    (own.size >= LEAST_STEMS && likeness(own, old) >= RESTATING.words) ||
    similarity >= (likeness(own, old) >= SOME_WORDS ? RESTATING.meaningWithWords : RESTATING.meaning)
  );
}

function printOf({ title, body, quotes }: Draft, language: Language | null): Print {
  const wording = wordingOf(body);
  return {
    title: lettersOf(title) || title,
    body: lettersOf(wording),
    quotes: quotes.map((quote) => lettersOf(wordingOf(quote))).filter(Boolean),
    stems: stemsOf(`${title}\n${wording}`, language),
  };
}

function saysNoMore(draft: Print, old: Print): boolean {
  return draft.stems.size >= LEAST_STEMS && coverage(draft.stems, old.stems) >= SAME_WORDS;
}

function closeness(draft: Print, old: Print): number {
  return likeness(draft.stems, old.stems) + Number(draft.body === old.body);
}

/** A long quote may span several ideas, so holding a short one counts only where the drafts also share words. */
function sharesQuote(draft: Print, old: Print): boolean {
  const isAkin = likeness(draft.stems, old.stems) >= SOME_WORDS;
  const overlaps = (a: string, b: string): boolean =>
    a.length > b.length ? overlaps(b, a) : b.includes(a) && (isAkin || a.length >= COMPARABLE_LENGTH * b.length);
  const within = (quotes: readonly string[], body: string): boolean => quotes.some((quote) => body.includes(quote));
  return (
    draft.quotes.some((quote) => old.quotes.some((other) => overlaps(quote, other))) ||
    within(draft.quotes, old.body) ||
    (isAkin && within(old.quotes, draft.body))
  );
}
