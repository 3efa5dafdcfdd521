import { shownTitle } from '../../markdown/note-title';
import type { Match } from '../search';
import type { Candidate, Inquiry } from './candidates';
import type { Contender, Field } from './field';
import { type LinkModel, placings, sheetOf } from './link-model';
import type { NameUse } from './name-use';

export interface Verdict extends Contender, Pick<Match, 'title' | 'score' | 'strength' | 'confident'> {}

/** The least chance at which a link is made unasked: more likely than not. */
const CONFIDENT_CHANCE = 0.5;

/** What makes two texts related, by each kind of evidence alone. */
const ENOUGH = { words: 0.085, meaning: 0.36, phraseRarity: 0.55, wordRarity: 0.8 };
/** What lets a note stand in a list behind one that is related. */
const WORTH_LISTING = { cosine: 0.03, meaning: 0.27 };
const STRONG = 2.2;
/** A whole note nearly always belongs somewhere, so less likeness earns it a list, though of weak matches. */
const ENOUGH_FOR_A_NOTE = 0.7;
const TELLING_LINK_RATE = { phrase: 0.3, word: 0.7 };
/** A search of a few words is answered by any note that has most of them. */
const SEARCH = { words: 8, coverage: 0.6, strongCosine: 0.2 };
/** Chance explains less of what a longer text shares, so the bar for words falls, to half at most. */
const SHORT_TEXT_TERMS = 40;

/** The notes that are really related, best first. Strength rests on absolute evidence, whatever the rivals. */
export function judge(field: Field, model: LinkModel): Verdict[] {
  const { inquiry, contenders } = field;
  const unrelated = inquiry.unrelatedSimilarity();
  // Of two notes with one name, only one is linked unasked.
  const titleOf = ({ note }: Contender): string => shownTitle(note.path, note.facts.title);
  const taken = new Set(contenders.filter(({ joined }) => joined).map((one) => titleOf(one).toLowerCase()));
  let isAnswered = false;
  const verdicts = placings(sheetOf(field), model).flatMap(({ row, chance: score }): Verdict[] => {
    const match = contenders[row];
    if (!match) return [];
    const { wording, meaning, named, naming, supporters } = match;
    const similarity = meaning && unrelated < 1 ? (meaning.similarity - unrelated) / (1 - unrelated) : 0;
    const byText = Math.max(byWords(match, inquiry), similarity / ENOUGH.meaning);
    const closeness = Math.max(byText, byName(named), byName(naming));
    const isSupported = supporters > 0 && !inquiry.isSearch;
    const hasTrace = wording.cosine >= WORTH_LISTING.cosine || similarity >= WORTH_LISTING.meaning || named || naming;
    if (closeness < 1 && !hasTrace && !isSupported) return [];
    isAnswered ||= closeness >= 1 || (inquiry.isWhole && byText >= ENOUGH_FOR_A_NOTE);
    const strength = closeness >= STRONG ? 'strong' : closeness >= 1 ? 'good' : 'weak';
    const title = titleOf(match);
    const confident = !taken.has(title.toLowerCase()) && strength !== 'weak' && score >= CONFIDENT_CHANCE;
    taken.add(title.toLowerCase());
    return [{ ...match, title, score, strength, confident }];
  });
  return isAnswered ? verdicts : [];
}

/** On a scale where 1 is enough. */
function byWords({ wording: { cosine, coverage, breadth } }: Candidate, { query, wording }: Inquiry): number {
  const bar = ENOUGH.words * Math.max(0.5, Math.min(1, Math.sqrt(SHORT_TEXT_TERMS / wording.vector.ids.length)));
  const isAnswered = query.facts.terms.length <= SEARCH.words && coverage >= SEARCH.coverage;
  const asSearch = isAnswered ? 1 + ((STRONG - 1) * cosine) / SEARCH.strongCosine : 0;
  return Math.max(asSearch, Math.sqrt(breadth * coverage) / bar);
}

function byName(use: NameUse | undefined): number {
  return use ? use.rarity / (use.words > 1 ? ENOUGH.phraseRarity : ENOUGH.wordRarity) : 0;
}

/** A name tells when few notes use it, or when those that do tend to link it: nearly always, if it is one word. */
export function isTelling(use: NameUse): boolean {
  return byName(use) >= 1 || use.linkRate >= TELLING_LINK_RATE[use.words > 1 ? 'phrase' : 'word'];
}
