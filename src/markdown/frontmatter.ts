import { applyChanges, type Change, insertion } from './changes';
import { BYTE_ORDER_MARK, lineBreakOf, lineStart, withPlainLines } from './lines';
import { flowParts, layoutOf, type PropertyLayout, type WrittenProperty } from './property-syntax';
import { rememberingLast } from './remember-last';

export interface SplitNote {
  /** The lines between the two rules, or null when the note has no frontmatter. */
  readonly yaml: string | null;
  readonly yamlStart: number;
  readonly body: string;
  /** Past the frontmatter and any byte-order mark. */
  readonly bodyStart: number;
}

export type PropertyValue = string | number | boolean | readonly string[];

export const splitFrontmatter = rememberingLast((text): SplitNote => {
  const top = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const opening = /^\uFEFF?---[ \t]*\r?\n/.exec(text);
  const closingRule = /\n---[ \t]*(?:\r?\n|$)/g;
  const yamlStart = opening?.[0].length ?? top;
  closingRule.lastIndex = yamlStart - 1;
  const closing = opening && closingRule.exec(text);
  if (!closing) return { yaml: null, yamlStart: top, body: text.slice(top), bodyStart: top };
  const bodyStart = closing.index + closing[0].length;
  return { yaml: text.slice(yamlStart, closing.index + 1), yamlStart, body: text.slice(bodyStart), bodyStart };
});

const inLowerCase = rememberingLast((yaml) => yaml.toLowerCase());

export function hasProperty(text: string, key: string): boolean {
  return writtenValue(text, key) !== undefined;
}

/** A property as text, or null when it is absent or empty. Broken YAML near it does no harm. */
export function readScalar(text: string, key: string): string | null {
  const written = writtenValue(text, key);
  return (written && scalarValue(written)) || null;
}

/** A property as a list, however it is written: as lines, in brackets, or as one text with commas. */
export function readList(text: string, key: string): string[] {
  const written = writtenValue(text, key);
  return written ? listItems(written) : [];
}

export function aliasesOf(text: string): string[] {
  return [...new Set([...readList(text, 'aliases'), ...readList(text, 'alias')].map((name) => name.normalize('NFC')))];
}

/** What is written after the colon of each property, by its key in lower case. */
export function writtenProperties(text: string): Map<string, string> {
  const yaml = splitFrontmatter(text).yaml ?? '';
  const { properties } = layoutOf(yaml);
  return new Map(properties.map(({ key, valueStart, end }) => [key.toLowerCase(), yaml.slice(valueStart, end)]));
}

/** Sets one property, in the manner of the others, adding frontmatter if there is none. Every other byte stays. */
export function setProperty(text: string, key: string, value: PropertyValue): string {
  const { yaml, yamlStart } = splitFrontmatter(text);
  if (yaml === null) {
    const block = `---\n${propertyLines(key, value, '')}---\n`.replaceAll('\n', lineBreakOf(text));
    return applyChanges(text, [insertion(yamlStart, block)]);
  }
  const layout = layoutOf(yaml);
  const old = propertyIn(layout, key);
  if (layout.insideBraces === undefined) {
    const { start, end } = old ?? { start: yaml.length, end: yaml.length };
    return changeYaml(text, { start, end, text: propertyLines(key, value, layout.indent) });
  }
  const entry = `${jsonValue(key)}: ${jsonValue(value)}`;
  return changeYaml(text, old ? { ...old, text: entry } : flowAddition(yaml, layout.insideBraces - 1, [entry]));
}

/** Adds to a list, however it is written, those of `items` that it lacks. It only inserts, so it can be undone. */
export function addToList(text: string, key: string, items: readonly string[]): string {
  const known = readList(text, key);
  const added = [...new Set(items)].filter((item) => !known.includes(item));
  if (added.length === 0) return text;
  const yaml = splitFrontmatter(text).yaml ?? '';
  const layout = layoutOf(yaml);
  const property = propertyIn(layout, key);
  return property ? changeYaml(text, ...listAdditions(yaml, layout, property, added)) : setProperty(text, key, added);
}

/** Removes one property, and the frontmatter with it when nothing else is there. */
export function removeProperty(text: string, key: string): string {
  const { yaml, body } = splitFrontmatter(text);
  const layout = layoutOf(yaml ?? '');
  const property = propertyIn(layout, key);
  if (!property) return text;
  const isAlone = yaml?.length === property.end - property.start && splitFrontmatter(body).yaml === null;
  if (isAlone) return (text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '') + body;
  if (layout.insideBraces === undefined) return changeYaml(text, { ...property, text: '' });
  const at = layout.properties.indexOf(property);
  const [previous, next] = [layout.properties[at - 1], layout.properties[at + 1]];
  const start = next ? property.start : (previous?.end ?? property.start);
  return changeYaml(text, { start, end: next?.start ?? property.end, text: '' });
}

function writtenValue(text: string, key: string): string | undefined {
  const { yaml } = splitFrontmatter(text);
  if (!yaml || !inLowerCase(yaml).includes(key.toLowerCase())) return undefined;
  const property = propertyIn(layoutOf(yaml), key);
  return property && yaml.slice(property.valueStart, property.end);
}

/** Case does not count, unless two keys differ by nothing else. */
function propertyIn({ properties }: PropertyLayout, key: string): WrittenProperty | undefined {
  const namesakes = properties.filter((property) => property.key.toLowerCase() === key.toLowerCase());
  return namesakes.find((property) => property.key === key) ?? namesakes[0];
}

/** The changes count from the start of the YAML, and get the note's own line breaks. */
function changeYaml(note: string, ...changes: readonly Change[]): string {
  const { yamlStart } = splitFrontmatter(note);
  const inNote = ({ start, end, text }: Change): Change => ({
    start: yamlStart + start,
    end: yamlStart + end,
    text: text.replaceAll('\n', lineBreakOf(note)),
  });
  return applyChanges(note, changes.map(inNote));
}

function propertyLines(key: string, value: PropertyValue, indent: string): string {
  const name = `${indent}${yamlScalar(key)}:`;
  if (typeof value !== 'object') return `${name} ${typeof value === 'string' ? yamlScalar(value) : value}\n`;
  return value.length === 0 ? `${name} []\n` : `${name}\n${itemLines(value, `${indent}  `)}`;
}

function itemLines(items: readonly string[], indent: string): string {
  return items.map((item) => `${indent}- ${yamlScalar(item)}\n`).join('');
}

/** More parts for the bracket or brace at `open`: on lines of their own, if the last part has one. */
function flowAddition(yaml: string, open: number, parts: readonly string[]): Change {
  const last = flowParts(yaml, open).at(-1);
  if (!last) return insertion(open + 1, parts.join(', '));
  const before = yaml.slice(lineStart(yaml, last.start), last.start);
  const gap = before.trim() ? ' ' : `\n${before}`;
  return insertion(last.end, parts.map((part) => `,${gap}${part}`).join(''));
}

function listAdditions(
  yaml: string,
  { indent, insideBraces }: PropertyLayout,
  { valueStart, end }: WrittenProperty,
  items: readonly string[],
): Change[] {
  const written = yaml.slice(valueStart, end);
  const lead = /^(?:\s|#.*)*/.exec(written)?.[0] ?? '';
  const [start, value] = [valueStart + lead.length, written.slice(lead.length).trimEnd()];
  if (insideBraces === undefined && /^(?:-\s|-?$)/.test(value)) {
    return [insertion(end, itemLines(items, value ? yaml.slice(lineStart(yaml, start), start) : `${indent}  `))];
  }
  if (/^\[(?!\[)/.test(value)) return [flowAddition(yaml, start, items.map(jsonValue))];
  const { length } = QUOTED.exec(value)?.[0] ?? withoutComment(value);
  return [insertion(start, '['), insertion(start + length, `${value && ', '}${items.map(jsonValue).join(', ')}]`)];
}

const PLAIN = /^\p{L}[\p{L}\p{M}\p{N} _./'()?!-]*$/u;
const KEYWORD = /^(?:true|false|yes|no|on|off|y|n|null)$/i;
const QUOTED = /^(?:"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)')/;
const FLOW_ITEM = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^,\s][^,]*/g;
const NOT_PRINTABLE = /[\u007f-\u009f\u2028\u2029\uFEFF\uFFFE\uFFFF]|<(?=%)/g;

/** A text as one line of YAML that reads back as that very text. */
function yamlScalar(text: string): string {
  if (PLAIN.test(text) && !KEYWORD.test(text) && !text.endsWith(' ')) return text;
  return jsonValue(text);
}

function jsonValue(value: PropertyValue): string {
  return JSON.stringify(value).replace(NOT_PRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The text of a written value, or empty for null. It never fails. */
function scalarValue(written: string): string {
  const value = written.trim();
  const [, double, single] = QUOTED.exec(value) ?? [];
  if (double !== undefined) return unescaped(double);
  if (single !== undefined) return single.replaceAll("''", "'");
  const [first = '', ...rest] = value.split('\n').map((line) => line.trim());
  if (/^\|[+-]?$/.test(first)) return dedented(withPlainLines(value).split('\n').slice(1));
  if (/^>[+-]?$/.test(first)) return rest.join(' ');
  const plain = [first, ...rest].map(withoutComment).join(' ').trim();
  return /^(?:null|~)$/i.test(plain) ? '' : plain;
}

function dedented(lines: readonly string[]): string {
  const indent = lines.find((line) => line.trim())?.search(/\S/);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** The items of a written value, without empty ones. It never fails. */
function listItems(written: string): string[] {
  const lines = written.split('\n').map((line) => line.trim());
  const dashed = lines.filter((line) => /^-(?:\s|$)/.test(line)).map((line) => line.slice(1));
  const items =
    dashed.length > 0
      ? dashed
      : flowItems(
          lines
            .map((line) => line.replace(/(^|,) *# [^"']*$/, '$1'))
            .join(' ')
            .trim(),
        );
  return items.map(scalarValue).filter(Boolean);
}

function flowItems(value: string): string[] {
  const bracketed = value.startsWith('[') && !value.startsWith('[[');
  const inner = bracketed ? value.slice(1, value.includes(']') ? value.lastIndexOf(']') : undefined) : value;
  return inner.match(FLOW_ITEM) ?? [];
}

/** People write `- #tag` and mean the tag, so only a hash that a space or other text sets off starts a comment. */
function withoutComment(line: string): string {
  const comment = line.search(line.startsWith('#') ? /(?:^|\s)#(?:\s|$)/ : /\s#/);
  return comment < 0 ? line : line.slice(0, comment).trimEnd();
}

function unescaped(inner: string): string {
  try {
    return JSON.parse(`"${inner}"`) as string;
  } catch {
    return inner;
  }
}

const MINUTE_MS = 60_000;

/** Local time to the minute, as Obsidian's date and time properties have it: `2026-03-09T14:05`. */
export function timestampOf(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE_MS).toISOString().slice(0, 16);
}
