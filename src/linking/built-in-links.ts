import { inlineText } from '../markdown/inert';
import { isLinkable } from '../markdown/link-style';
import { wordingOf } from '../markdown/prose';
import type { Link } from '../markdown/related';
import type { Match } from '../search/search';
import { VERBS } from '../text/english';
import { contentWords } from '../text/key-phrases';
import { detectLanguage, type Language } from '../text/language';
import { coverage, sharedCount, stemOf, stemsOf } from '../text/stems';
import { canName, isBland, tellingStems } from '../text/vocabulary';
import { evidenceFor } from './evidence';

interface NewNote {
  readonly path: string;
  readonly draft: { readonly title: string; readonly body: string };
}

const BEST_RANKS = 2;
const LEAST_SHARED = { withSubject: 2, inAll: 3, ofClaim: 2 };

/**
 * Links to the best matches that a Zettel's own words bear out. The index is confident only of a note that stands out
 * from the rest, and a few sentences seldom make one stand out in a vault with many on the subject.
 */
export function foundedLinks({ title, body }: NewNote['draft'], matches: readonly Match[]): Link[] {
  const text = `${title}\n${wordingOf(body)}`;
  const language = detectLanguage(text);
  const claim = tellingStems(title, language);
  const said = tellingStems(text, language);
  const isFounded = ({ title: name, strength, evidence }: Match): boolean => {
    const terms = evidence.sharedTerms.filter((term) => canName(term.toLowerCase(), language));
    const shared = stemsOf(terms.join('\n'), language);
    const namesSubject = coverage(stemsOf(name, language), claim) === 1;
    if (namesSubject) return sharedCount(shared, said) >= LEAST_SHARED.withSubject;
    const speaksOfClaim = sharedCount(shared, claim) >= LEAST_SHARED.ofClaim;
    return strength !== 'weak' && speaksOfClaim && sharedCount(shared, said) >= LEAST_SHARED.inAll;
  };
  return matches
    .filter(({ path, linked }) => !linked && isLinkable(path))
    .slice(0, BEST_RANKS)
    .filter(isFounded)
    .map((match) => ({ target: match.path, relation: 'related', reason: inlineText(evidenceFor(match)) }));
}

/** In a note of more words than this, one that another note has too may be chance. */
const FEW_WORDS = 14;

/**
 * A link to the sibling that shares most with a Zettel. Notes this short seldom share enough for the index to be sure,
 * but among notes of one source, a word that both use and one is titled by is reason enough.
 */
export function closestSibling(zettel: NewNote, siblings: readonly NewNote[]): Link[] {
  const language = detectLanguage(`${zettel.draft.title}\n${zettel.draft.body}`);
  const own = termsOf(zettel, language);
  const [closest] = siblings
    .filter(({ path }) => path !== zettel.path)
    .map((other) => {
      const theirs = termsOf(other, language);
      const shared = [...own.all].filter(([stem]) => theirs.all.has(stem));
      const titling = shared.filter(([stem]) => own.title.has(stem) || theirs.title.has(stem));
      const weight = shared.length + titling.filter(([stem]) => own.title.has(stem) && theirs.title.has(stem)).length;
      const sharedTerms = titling.length > 0 ? [...new Set([...titling, ...shared].map(([, word]) => word))] : [];
      return { path: other.path, sharedTerms, weight };
    })
    .filter(({ sharedTerms, weight }) => sharedTerms.length > 0 && (weight > 1 || own.all.size <= FEW_WORDS))
    .sort((a, b) => b.weight - a.weight);
  if (!closest) return [];
  const evidence = { sharedTerms: closest.sharedTerms, mentionsMatch: false, mentionedByMatch: false };
  return [{ target: closest.path, relation: 'related', reason: evidenceFor({ evidence }) }];
}

/** A note's telling words, by their stems. */
function termsOf({ draft }: NewNote, language: Language | null): Record<'title' | 'all', Map<string, string>> {
  const isTelling = (word: string): boolean => !isBland(word, language) && !(language === 'en' && VERBS.has(word));
  const terms = (text: string): Map<string, string> =>
    new Map(
      contentWords(text, language)
        .filter(isTelling)
        .map((word) => [stemOf(word), word]),
    );
  return { title: terms(draft.title), all: terms(`${wordingOf(draft.body)}\n${draft.title}`) };
}
