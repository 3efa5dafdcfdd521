import { hasProperty } from './frontmatter';
import { withPlainLines } from './lines';
import { parseLink } from './links';
import { type Region, regionsOf, rewriteRegions } from './regions';

export interface ProseSection {
  /** Empty for the text above the first heading. */
  readonly heading: string;
  /** One line for each line of the note, and a blank line between paragraphs. */
  readonly text: string;
}

/** The frontmatter key by which Excalidraw marks a drawing that is saved as Markdown. */
export const DRAWING_KEY = 'excalidraw-plugin';

const LINE_MARKS = /^[ \t>]*(?:\[![\w-]+\][+-]?|(?:[-*+]|\d{1,9}[.)])(?:[ \t]+\[.\])?(?=[ \t]|$)|\[\^[^\]\n]*\]:)?/gm;
const RULE = /^[-=*_|: \t]+$/gm;
const BLOCK_ID = /(?:^|[ \t])\^[a-z\d-]+[ \t]*$/gim;
const EMPHASIS = /\\([!-/:-@[-`{-~])|\[\^[^[\]\s]+\]|\*+|~~|==|(^|[\s(])_+|_{1,3}(?=[\s.,;:!?)]|$)/gm;
const LONG_TOKEN = /(^|[^A-Za-z\d+/=])[A-Za-z\d+/=]{60,}/g;
const ENTITIES: Readonly<Record<string, string>> = { nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"' };

/** What a person would read in a note, headings included: no YAML, code, maths, comments, addresses or marks. */
export function proseOf(markdown: string): string {
  return proseSections(markdown)
    .flatMap(({ heading, text }) => [heading, text])
    .filter(Boolean)
    .join('\n\n');
}

/** The same prose, by heading. A drawing has none. */
export function proseSections(markdown: string): ProseSection[] {
  const text = withPlainLines(markdown).normalize('NFC');
  if (hasProperty(text, DRAWING_KEY)) return [];
  const sections = [{ heading: '', text: '' }];
  let headingEnd = 0;
  let at = 0;
  const add = (piece: string, part: keyof ProseSection): void => {
    const section = sections.at(-1);
    if (section) section[part] += piece;
  };
  const addPlainUpTo = (end: number): void => {
    const middle = Math.min(end, Math.max(at, headingEnd));
    add(text.slice(at, middle), 'heading');
    add(text.slice(middle, end), 'text');
    at = end;
  };

  for (const region of regionsOf(text)) {
    addPlainUpTo(region.start);
    if (region.kind === 'heading') {
      sections.push({ heading: '', text: '' });
      headingEnd = region.end;
    } else {
      add(wordsIn(text.slice(region.start, region.end), region), region.start < headingEnd ? 'heading' : 'text');
      at = region.end;
    }
  }
  addPlainUpTo(text.length);
  return sections
    .map((section) => ({ heading: headingWords(section.heading), text: withoutMarks(section.text) }))
    .filter((section) => section.heading || section.text);
}

function wordsIn(source: string, { kind }: Region): string {
  if (kind === 'tag') return source.slice(1);
  if (kind === 'html') return /^<a[\s>]/.test(source) ? source.replace(/<[^<>]*>/g, '') : ' ';
  if (kind !== 'link') return '';
  const { label } = parseLink(source);
  return /[[<`$]|:\/\/|www\./.test(label) ? rewriteRegions(label, () => '') : label;
}

function headingWords(source: string): string {
  return withoutMarks(source).replace(/^#+ ?| #+$/g, '');
}

function withoutMarks(text: string): string {
  return text
    .replace(RULE, '')
    .replace(LINE_MARKS, '')
    .replace(BLOCK_ID, '')
    .replace(LONG_TOKEN, '$1')
    .replace(EMPHASIS, '$1$2')
    .replace(/&(nbsp|amp|lt|gt|quot);/g, (_, name: string) => ENTITIES[name] ?? '')
    .replace(/[ \t|]{2,}|[\t|]/g, ' ')
    .replace(/^ | $/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

const PLACEHOLDER = /\uE000(\d+)\uE001/g;
/** A long line that breaks off in mid-sentence was wrapped by an editor. */
const WRAPPED_LINE = /^([^\n]{55,}[\p{L},] ?)\n(?=\p{Ll})/gmu;

/** The prose of some Markdown, with the inline code, formulas and addresses that its sentences need to make sense. */
export function wordingOf(markdown: string): string {
  const kept: string[] = [];
  const masked = rewriteRegions(withPlainLines(markdown), (source, { kind }) => {
    const isInSentence = (kind === 'code' || kind === 'math' || kind === 'url') && !source.includes('\n');
    return isInSentence ? `\uE000${kept.push(source) - 1}\uE001` : source;
  });
  return proseOf(masked.replace(WRAPPED_LINE, '$1 ')).replace(
    PLACEHOLDER,
    (_, index: string) => kept[Number(index)] ?? '',
  );
}
