import { splitFrontmatter } from '../markdown/frontmatter';
import { withPlainLines } from '../markdown/lines';
import { titleOf } from '../markdown/paths';
import { proseSections, wordingOf } from '../markdown/prose';
import { type Range, regionsOf } from '../markdown/regions';
import type { Answer, Source } from './source';

interface Section extends Range {
  readonly subpath: string;
}

const LEADING_DATE = /^\d{4}-\d\d-\d\d[ _-]+(?=\D)/;

/** A note, or a range of it, as something to distil. Each quote will link to the heading that it stands under. */
export function sourceOfNote(path: string, text: string, range: Range = { start: 0, end: text.length }): Source {
  const sections = proseSections(text).length === 0 ? [] : sectionsOf(text);
  const comment = regionsOf(text).find(
    ({ kind, start, end }) => kind === 'comment' && start < range.start && range.start < end,
  );
  const from = comment?.end ?? range.start;
  const answers = sections.map(({ start, end, subpath }): Answer => {
    const markdown = text.slice(Math.max(start, from), Math.min(end, range.end));
    // The line break keeps a rule at the top of a section from being read as frontmatter.
    return { text: wordingOf(`\n${withPlainLines(markdown)}`), subpath };
  });
  const topic = titleOf(path).replace(LEADING_DATE, '');
  return { path, topic, answers: turnsOf(answers).filter((answer) => answer.text !== '') };
}

/** A link finds only the first heading of a name, so a later namesake gives a link to the note. */
function sectionsOf(text: string): Section[] {
  const headings = regionsOf(text).filter(({ kind }) => kind === 'heading');
  const sections = [{ start: splitFrontmatter(text).bodyStart, end: headings[0]?.start ?? text.length, subpath: '' }];
  const seen = new Set(['']);
  for (const [index, { start, end }] of headings.entries()) {
    const name = linkableHeading(text.slice(start, end));
    const subpath = seen.has(name.toLowerCase()) ? '' : `#${name}`;
    seen.add(name.toLowerCase());
    sections.push({ start: end, end: headings[index + 1]?.start ?? text.length, subpath });
  }
  return sections;
}

/** Obsidian ignores punctuation when it looks a heading up, so marks that would break the link can go. */
function linkableHeading(heading: string): string {
  const [line = ''] = heading.split(/[\r\n]/);
  return line
    .replace(/[#|^:[\]\\<>`]|%%/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

const TIME = String.raw`\d{1,2}:\d\d(?::\d\d)?(?:\.\d+)?`;
const STAGE_MARK = new RegExp(
  String.raw`[[(](?:${TIME}|(?:laugh\w*|unintelligible|inaudible|crosstalk|music|applause|pause)(?: ${TIME})?)[\])] ?`,
  'gi',
);
const LABEL = new RegExp(
  String.raw`^(?:${TIME} )?((?:\p{Lu}[\p{L}.,'’-]* ?){1,5}\d{0,2}|[\p{sc=Han}\p{sc=Katakana}]{1,5})(?: ?${TIME})? ?(?::(?: |$)|：)`,
  'u',
);
const LEAST_TURNS = 2;

/** Parts a transcript by speaker, without labels or times. A label must recur, so that "Note: …" is not taken for one. */
function turnsOf(sections: readonly Answer[]): Answer[] {
  const plain = sections.map((section) => ({ ...section, text: section.text.replace(STAGE_MARK, '') }));
  const labels = plain.flatMap(({ text }) => text.split('\n').flatMap((line) => speakerOf(line) ?? []));
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const speakers = [...counts.values()].filter((count) => count >= LEAST_TURNS);
  return speakers.length >= 2 ? plain.flatMap(bySpeaker) : plain;
}

function speakerOf(line: string): string | undefined {
  return LABEL.exec(line.slice(0, 80))?.[1]?.trim();
}

function bySpeaker({ text, subpath }: Answer): Answer[] {
  const turns: { speaker?: string; lines: string[] }[] = [{ lines: [] }];
  for (const line of text.split('\n')) {
    const speaker = speakerOf(line);
    if (speaker) turns.push({ speaker, lines: [] });
    turns.at(-1)?.lines.push(speaker ? line.replace(LABEL, '') : line);
  }
  return turns.map(({ speaker, lines }) => ({ text: lines.join('\n').trim(), subpath, speaker }));
}
