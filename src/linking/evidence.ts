import type { Match } from '../search/search';
import { wordsOf } from '../text/words';

const MOST_TERMS_NAMED = 3;

/** Why a note matched, as a clause to show on screen. It is never written into a note. */
export function evidenceFor({ evidence, title = '' }: Pick<Match, 'evidence'> & { readonly title?: string }): string {
  const { mentionsMatch, mentionedByMatch, sharedTerms, similarity, via } = evidence;
  if (mentionsMatch || mentionedByMatch) {
    const named = new Set(mentionsMatch ? wordsOf(title) : []);
    const others = sharedTerms.filter((term) => !wordsOf(term).every((word) => named.has(word)));
    const naming = !mentionedByMatch
      ? 'this note names it'
      : mentionsMatch
        ? 'each note names the other'
        : 'it mentions this note by name';
    // A lone shared word is then this note's own name.
    const addsMore = others.length > (mentionedByMatch ? 1 : 0);
    return addsMore ? `${naming}, and both speak of ${listed(others)}.` : `${naming}.`;
  }
  if (sharedTerms.length > 1) return `both notes speak of ${listed(sharedTerms)}.`;
  if (sharedTerms.length === 1) {
    return `both notes use the word ${listed(sharedTerms)}${via ? ', and it is linked with another close note' : ''}.`;
  }
  if (similarity !== undefined) return 'the two notes are close in meaning, though their words differ.';
  return via ? 'it is linked with another note that is close to this one.' : 'the two notes are worded alike.';
}

function listed(terms: readonly string[]): string {
  const quoted = terms.slice(0, MOST_TERMS_NAMED).map((term) => `“${term}”`);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} and ${quoted.at(-1) ?? ''}`;
}

const WEAKEST_FIRST: readonly Match['strength'][] = ['weak', 'good', 'strong'];

/** A list is in order of the odds of a link, not of strength. So that it reads in order, no mark tops one above it. */
export function shownStrength(match: Match, all: readonly Match[]): Match['strength'] {
  const upToHere = all.slice(0, all.indexOf(match) + 1);
  return WEAKEST_FIRST.find((level) => upToHere.some(({ strength }) => strength === level)) ?? match.strength;
}
