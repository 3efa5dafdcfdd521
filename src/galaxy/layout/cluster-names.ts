import { detectLanguage, isStopWord, type Language } from '../../text/language';
import { Totals } from '../../text/rarity';
import { stemOf } from '../../text/stems';
import { isUnspaced, locateWords } from '../../text/words';
import { membersOf } from './layout';

export interface Heading {
  readonly title: string;
  /** What the user filed the note under: its tags and its folder. */
  readonly topics: readonly string[];
}

export interface Described extends Heading {
  readonly keywords: readonly string[];
}

/** A note's words and two-word phrases: each as written, under its lower-case form. */
type Terms = ReadonlyMap<string, string>;

const LONGEST_NAME = 28;
/** Phrases come from titles alone and so are rarer than words, but they make better names. */
const PHRASE_BONUS = 3.5;
/** Keywords may come in lower case, so a title's “EVs” outvotes this many of “evs”. */
const ACRONYM_VOTES = 10;
/** A term that one note alone uses says next to nothing about its cluster. */
const LONE_USE = 0.9;
/** A cluster that is most of the vault still needs a name. */
const MOST_SHARE = 0.5;
const EXCLUSIVENESS = 1.3;
/** A second term joins the name when it scores this share of the first. */
const SECOND_TERM_SHARE = 0.4;
const LONGEST_ACRONYM = 5;

/** Names each cluster by what its notes say often and the others seldom. No two get the same first term. */
export function clusterNames(notes: readonly Described[], clusterOf: Int32Array): string[] {
  const languages = membersOf(clusterOf).map((members) =>
    languageOf(
      members.flatMap((note) => notes[note] ?? []).map(({ title, keywords }) => [title, ...keywords].join(' ')),
    ),
  );
  const main = languageOf(notes.map(({ title }) => title));
  const terms = notes.map((note, at) => termsOf(note, [main, languages[clusterOf[at] ?? 0] ?? main]));
  const everywhere = countTerms(terms);
  const taken = new Set<string>();
  return membersOf(clusterOf).map((members) => {
    const own = members.flatMap((note) => terms[note] ?? []);
    const scores = scoreTerms(countTerms(own), everywhere, Math.min(MOST_SHARE, own.length / notes.length));
    const [first, ...others] = scores.ranked().flatMap(([term]) => (taken.has(stemOf(term)) ? [] : term));
    if (first === undefined) return '';
    taken.add(stemOf(first));
    const second = others.find((term) => !term.split(' ').some((word) => first.includes(stemOf(word))));
    const both =
      second !== undefined &&
      !first.includes(' ') &&
      first.length + second.length < LONGEST_NAME &&
      scores.of(second) > scores.of(first) * SECOND_TERM_SHARE;
    return (both ? [first, second] : [first]).map((term) => spelling(term, own)).join(' · ');
  });
}

function termsOf({ title, topics, keywords }: Described, languages: readonly Language[]): Terms {
  const fits = (word: string): boolean =>
    word.length >= (isUnspaced(word) ? 2 : 3) &&
    /^\p{L}/u.test(word) &&
    !languages.some((language) => isStopWord(word, language));
  const words = locateWords(title).filter(({ word }) => fits(word));
  const phrases = words.flatMap(({ from, to }, at) => {
    const next = words[at + 1];
    return next && /^[ _-]$/.test(title.slice(to, next.from))
      ? `${title.slice(from, to)} ${title.slice(next.from, next.to)}`
      : [];
  });
  const written = [
    ...[...keywords, ...topics].filter(fits),
    ...words.map(({ from, to }) => title.slice(from, to)),
    ...phrases,
  ];
  return new Map(written.filter(({ length }) => length <= LONGEST_NAME).map((term) => [term.toLowerCase(), term]));
}

function countTerms(notes: readonly Terms[]): Totals<string> {
  const counts = new Totals<string>();
  for (const terms of notes) for (const term of terms.keys()) counts.add(term);
  return counts;
}

/** A term counts for as much as the cluster uses it beyond its `share` of the vault. */
function scoreTerms(inCluster: Totals<string>, everywhere: Totals<string>, share: number): Totals<string> {
  const scores = new Totals<string>();
  for (const [term, count] of inCluster) {
    const bonus = term.includes(' ') && count > 2 ? PHRASE_BONUS : 1;
    const excess = count - Math.max(LONE_USE, everywhere.of(term) * share);
    if (excess > 0) scores.add(term, excess * (count / everywhere.of(term)) ** EXCLUSIVENESS * bonus);
  }
  return scores;
}

/** The commonest way that these notes write the term, with a capital unless it has some of its own. */
function spelling(term: string, notes: readonly Terms[]): string {
  const spellings = new Totals<string>();
  for (const written of notes.flatMap((terms) => terms.get(term) ?? [])) {
    spellings.add(written, /.\p{Lu}/u.test(written) && written.length <= LONGEST_ACRONYM ? ACRONYM_VOTES : 1);
  }
  const [written = term] = spellings.ranked()[0] ?? [];
  return written.replace(/^\p{Ll}(?!\p{Lu})/u, (initial) => initial.toUpperCase());
}

const SAMPLE = { texts: 20, length: 100 };

/** The language of most of these texts, judged from a few. English where that is unclear. */
function languageOf(texts: readonly string[]): Language {
  const sample = texts.filter((_, at) => at % Math.ceil(texts.length / SAMPLE.texts) === 0);
  return detectLanguage(sample.map((text) => text.slice(0, SAMPLE.length)).join('\n')) ?? 'en';
}
