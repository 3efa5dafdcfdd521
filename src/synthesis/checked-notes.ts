import { inert } from '../markdown/inert';
import { wordingOf } from '../markdown/prose';
import { claimIn } from '../text/claims';
import { type Grammar, grammarOf } from '../text/grammar';
import { detectLanguage } from '../text/language';
import { wholeSentences } from '../text/sentences';
import { likeness, stemsOf } from '../text/stems';
import { cleanWordsOf, draftFrom } from './built-in/drafts';
import { languageOf } from './built-in/passages';
import { cleanDraft } from './drafts';
import { faultOfBody, type Grounds, knownStemsOf, faultOfTitle } from './faithfulness';
import { lettersOf, verifiedQuotes } from './quotes';
import type { Answer, Draft, Found, Source } from './source';

export interface Sentence {
  readonly number: number;
  readonly text: string;
  readonly answer: Answer;
}

/** A note by a model, which names its evidence by number. So its quotes cannot be wrong. */
export interface CitingNote extends Omit<Draft, 'quotes'> {
  readonly evidence: readonly number[];
}

export function numberedSentences({ answers }: Source): Sentence[] {
  return answers
    .flatMap((answer) =>
      wordingOf(answer.text)
        .split('\n')
        .flatMap(wholeSentences)
        .map(({ text }) => ({ text, answer })),
    )
    .map((sentence, at) => ({ ...sentence, number: at + 1 }));
}

/** The same check for a draft that quotes, as an interviewer's does. It may draw on anything that was said. */
export function checkedDraft(draft: Draft, source: Source, vaultTags: readonly string[]): Found {
  const sentences = numberedSentences(source);
  const quotes = verifiedQuotes(draft, source.answers).map(({ text }) => lettersOf(text));
  const isQuoted = (said: string): boolean =>
    said !== '' && quotes.some((quote) => quote.includes(said) || said.includes(quote));
  const evidence = sentences.filter(({ text }) => isQuoted(lettersOf(text))).map(({ number }) => number);
  return evidence.length > 0
    ? checker(sentences, source, vaultTags, Infinity)({ ...draft, evidence })
    : { drafts: [], heldBack: [cleanDraft(draft, vaultTags)] };
}

const REACH = 2;
const MOST_QUOTES = 2;
const MOST_OWN_SENTENCES = 3;
/** A claim of the speaker's must be this good to stand in for a model's title. */
const LEAST_MERIT = -1;

/** A part of a note that its evidence does not bear out gives way to the speaker's own words, or the note is held back. */
export function checker(
  sentences: readonly Sentence[],
  source: Source,
  vaultTags: readonly string[],
  reach = REACH,
): (note: CitingNote) => Found {
  const [known, usualLanguage] = [knownStemsOf(source), languageOf(source)];
  return (note) => {
    const cited = [...new Set(note.evidence)].flatMap((number) => sentences[number - 1] ?? []);
    const [key] = cited;
    if (!key)
      return {
        drafts: [],
        heldBack: note.body.trim()
          ? [cleanDraft({ title: note.title, body: note.body, tags: note.tags, quotes: [] }, vaultTags)]
          : [],
      };

    const inOrder = cited.toSorted((a, b) => a.number - b.number);
    const near = new Set(
      inOrder.flatMap(({ number }) => sentences.slice(Math.max(0, number - 1 - reach), number + reach)),
    );
    const around = [
      ...new Set([
        source.topic,
        ...[...near].flatMap(({ text, answer }) => [answer.question ?? '', answer.speaker ?? '', text]),
      ]),
    ].join('\n');
    const grammar = grammarOf(detectLanguage(around) ?? usualLanguage);
    const evidence: Grounds = { cited: inOrder.map(({ text }) => text).join('\n'), around, known, grammar };
    const theirs = inOrder.filter(({ answer }) => answer.speaker === key.answer.speaker);
    const quotes = [key, ...cited.slice(1).filter((one) => theirs.includes(one))]
      .slice(0, MOST_QUOTES)
      .map(({ text }) => text);
    const written = cleanDraft({ title: note.title, body: note.body, tags: note.tags, quotes }, vaultTags);
    const gist = (): Answer => ({ text: gistOf(theirs, key, written.title, grammar), subpath: '' });

    if (faultOfTitle(written.title, evidence)) {
      const own = { ...draftFrom(gist(), '', vaultTags), quotes };
      const claim = claimIn(own.title, grammar);
      return claim && claim.merit >= LEAST_MERIT && !claim.isAnecdote
        ? { drafts: [own], heldBack: [] }
        : { drafts: [], heldBack: [own] };
    }
    const isSound = !faultOfBody(written.body, evidence);
    return {
      drafts: [
        isSound ? written : { ...written, body: cleanWordsOf(gist(), grammar.language) || inert(`${written.title}.`) },
      ],
      heldBack: [],
    };
  };
}

/** Evidence may be a dozen rambling sentences. This is the key one, with those nearest to the title, in order. */
function gistOf(said: readonly Sentence[], key: Sentence, title: string, { language }: Grammar): string {
  const point = stemsOf(`${title}\n${key.text}`, language);
  const nearness = (one: Sentence): number => (one === key ? Infinity : likeness(point, stemsOf(one.text, language)));
  const kept = said.toSorted((a, b) => nearness(b) - nearness(a)).slice(0, MOST_OWN_SENTENCES);
  return said.flatMap((one) => (kept.includes(one) ? one.text : [])).join(' ');
}
