import type { WrittenLink } from '../../markdown/links';
import { isUnspaced } from '../../text/words';

const MOST_SPOTS = 300;
const NOT_OF_A_WORD = /[^\p{L}\p{N}\p{M}]+/gu;

/** Where one link's words stand among a note's terms. */
export interface LinkSpot {
  /** Its place in the note's `links`. */
  readonly link: number;
  readonly start: number;
  readonly end: number;
}

/**
 * Three numbers for each link in the prose: a `LinkSpot`, flattened. Prose keeps no trace of a link but its words, so
 * they are looked for in order, without spaces, since Chinese words may part differently in a sentence.
 */
export function findLinkSpots(
  words: readonly string[],
  written: readonly WrittenLink[],
  targets: readonly string[],
): number[] {
  const links = written.filter(({ embed }) => !embed).slice(0, MOST_SPOTS);
  const solid = links.length > 0 ? words.join('') : '';
  const spots: number[] = [];
  let [word, offset] = [0, 0];
  for (const { linkpath, label } of links) {
    const sought = label.normalize('NFKC').toLowerCase().replace(NOT_OF_A_WORD, '');
    let [start, at] = [word, offset];
    let found = sought ? solid.indexOf(sought, offset) : -1;
    for (; found >= 0; found = solid.indexOf(sought, found + 1)) {
      while (at + (words[start]?.length ?? Infinity) <= found) at += words[start++]?.length ?? 0;
      if (at === found || isUnspaced(sought)) break;
    }
    if (found < 0) continue;
    for ([word, offset] = [start, at]; offset < found + sought.length;) offset += words[word++]?.length ?? 0;
    spots.push(targets.indexOf(linkpath.normalize('NFC')), start, word);
  }
  return spots;
}

export function linkSpotsIn(flat: ArrayLike<number>): LinkSpot[] {
  const spots: LinkSpot[] = [];
  for (let i = 0; i < flat.length; i += 3)
    spots.push({ link: flat[i] ?? 0, start: flat[i + 1] ?? 0, end: flat[i + 2] ?? 0 });
  return spots;
}
