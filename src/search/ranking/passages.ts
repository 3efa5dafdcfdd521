import { isRelatedHeading, means, type NoteHabits, relationNamed } from '../../markdown/note-words';
import type { ProseSection } from '../../markdown/prose';

/** About what the on-device model reads at once. */
const LONGEST = 1000;
const SHORTEST = 500;
const HEADING_MARK = '\f';
/** Where a passage may end, the best kind of place first. */
const BORDERS = [/\f/g, /\n\n/g, /\n/g, /[.!?] |[。！？]/g, /[ ，、]/g];
const SAMPLED_CHARACTERS = 12;

/** Cuts prose into passages that hold all that its author wrote. */
export function passagesOf(sections: readonly ProseSection[], habits?: NoteHabits): string[] {
  const prose = sections
    .map((section) => withoutBoilerplate(section, habits))
    .map(({ heading, text }) => `${heading}\n${text}`.trim())
    .filter(Boolean)
    .join(HEADING_MARK);
  const passages: string[] = [];
  for (let start = 0; start < prose.length;) {
    const end = passageEnd(prose, start);
    passages.push(prose.slice(start, end).replaceAll(HEADING_MARK, '\n\n').trim());
    start = end;
  }
  return passages.filter(Boolean);
}

/**
 * Among equally good places, the text that follows decides. So after an edit the borders soon fall where they
 * did before, and the later passages keep their vectors.
 */
function passageEnd(prose: string, start: number): number {
  const left = prose.length - start;
  if (left <= LONGEST) return prose.length;
  const from = start + Math.min(SHORTEST, left - LONGEST / 2 - SHORTEST / 2);
  const window = prose.slice(from, start + Math.min(LONGEST, left - SHORTEST / 2));
  for (const border of BORDERS) {
    const ends = [...window.matchAll(border)].map((match) => from + match.index + match[0].length);
    if (ends.length > 0) return ends.reduce((best, end) => (draw(prose, end) > draw(prose, best) ? end : best));
  }
  const end = from + window.length;
  return /[\udc00-\udfff]/.test(prose.charAt(end)) ? end - 1 : end;
}

function draw(prose: string, at: number): number {
  let value = 0;
  for (let i = 0; i < SAMPLED_CHARACTERS; i++) value = Math.imul(value ^ prose.charCodeAt(at + i), 0x9e3779b1);
  return value;
}

const QUOTE_TITLE = /^([^\n(]{1,40})(\(.*\))?(?:\n|$)/gm;
const SOURCE_ARROW = / ↗(?: [\d:]+)?$/gm;
const RELATION = / ?\(([^()\n]{1,40})\)(?=:|$)/g;

/** A section without the words that this plugin writes, which would make all its notes look alike. Link titles stay. */
function withoutBoilerplate({ heading, text }: ProseSection, habits?: NoteHabits): ProseSection {
  const unlessTitle = (line: string, words: string, name?: string): string =>
    means(words, name ? 'theirWords' : 'myWords', habits) ? '' : line;
  const own = text.includes('↗') ? text.replace(QUOTE_TITLE, unlessTitle).replace(SOURCE_ARROW, '') : text;
  if (!isRelatedHeading(heading, habits)) return { heading, text: own };
  const withoutReason = (line: string): string =>
    line.slice(0, [...line.matchAll(RELATION)].find(([, word = '']) => relationNamed(word, habits))?.index);
  return { heading: '', text: own.split('\n').map(withoutReason).join('\n') };
}
