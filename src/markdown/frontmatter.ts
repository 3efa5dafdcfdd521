import { BYTE_ORDER_MARK, lineBreakOf, nextLine } from './lines';

export interface SplitNote {
  /** The lines between the two rules, or null when the note has no frontmatter. */
  readonly yaml: string | null;
  readonly yamlStart: number;
  readonly body: string;
  /** Past the frontmatter and any byte-order mark. */
  readonly bodyStart: number;
}

export type PropertyValue = string | number | boolean | readonly string[];

interface Property {
  readonly start: number;
  readonly end: number;
  /** Everything after the colon, with the lines that continue it. */
  readonly value: string;
}

const KEY = /^["']?([^\s:#"'-][^:"'\n]*)["']?:(?=\s|$)/;

export function splitFrontmatter(text: string): SplitNote {
  const top = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const opening = /^\uFEFF?---[ \t]*\r?\n/.exec(text);
  const closingRule = /\n---[ \t]*(?:\r?\n|$)/g;
  const yamlStart = opening?.[0].length ?? top;
  closingRule.lastIndex = yamlStart - 1;
  const closing = opening && closingRule.exec(text);
  if (!closing) return { yaml: null, yamlStart: top, body: text.slice(top), bodyStart: top };
  const bodyStart = closing.index + closing[0].length;
  return { yaml: text.slice(yamlStart, closing.index + 1), yamlStart, body: text.slice(bodyStart), bodyStart };
}

export function hasProperty(text: string, key: string): boolean {
  return findProperty(text, key) !== null;
}

/** A property as text, or null when it is absent or empty. It is read by line, so broken YAML near it does no harm. */
export function readScalar(text: string, key: string): string | null {
  return scalarValue(findProperty(text, key)?.value ?? '') || null;
}

/** A property as a list, however it is written: as lines, in brackets, or as one text with commas. */
export function readList(text: string, key: string): string[] {
  return listItems(findProperty(text, key)?.value ?? '');
}

export function aliasesOf(text: string): string[] {
  return [...new Set([...readList(text, 'aliases'), ...readList(text, 'alias')].map((name) => name.normalize('NFC')))];
}

/** Sets one property, adding frontmatter if there is none. Every other byte stays. */
export function setProperty(text: string, key: string, value: PropertyValue): string {
  const lineBreak = lineBreakOf(text);
  const lines = propertyLines(key, value).join(lineBreak) + lineBreak;
  const { yaml, yamlStart } = splitFrontmatter(text);
  if (yaml === null) return `${text.slice(0, yamlStart)}---${lineBreak}${lines}---${lineBreak}${text.slice(yamlStart)}`;
  const yamlEnd = yamlStart + yaml.length;
  const { start, end } = findProperty(text, key) ?? { start: yamlEnd, end: yamlEnd };
  return text.slice(0, start) + lines + text.slice(end);
}

/** Removes one property, and the frontmatter with it when nothing else is there. */
export function removeProperty(text: string, key: string): string {
  const property = findProperty(text, key);
  if (!property) return text;
  const { yaml, body } = splitFrontmatter(text);
  const isAlone = yaml?.length === property.end - property.start && splitFrontmatter(body).yaml === null;
  if (isAlone) return (text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '') + body;
  return text.slice(0, property.start) + text.slice(property.end);
}

function propertyLines(key: string, value: PropertyValue): string[] {
  if (typeof value !== 'object') return [`${key}: ${typeof value === 'string' ? yamlScalar(value) : value}`];
  return value.length === 0 ? [`${key}: []`] : [`${key}:`, ...value.map((item) => `  - ${yamlScalar(item)}`)];
}

function findProperty(text: string, key: string): Property | null {
  const { yaml, yamlStart } = splitFrontmatter(text);
  if (!yaml?.toLowerCase().includes(key.toLowerCase())) return null;
  for (let line = 0; line < yaml.length; line = nextLine(yaml, line)) {
    const match = KEY.exec(yaml.slice(line, nextLine(yaml, line)));
    if (match?.[1]?.trimEnd().toLowerCase() !== key.toLowerCase()) continue;
    const end = valueEnd(yaml, nextLine(yaml, line));
    return { start: yamlStart + line, end: yamlStart + end, value: yaml.slice(line + match[0].length, end) };
  }
  return null;
}

/** Blank lines and comments belong to a value only when more of it follows. */
function valueEnd(yaml: string, from: number): number {
  let end = from;
  for (let at = from; at < yaml.length; at = nextLine(yaml, at)) {
    const line = yaml.slice(at, nextLine(yaml, at));
    if (/^\s*(?:#|$)/.test(line)) continue;
    if (!/^[ \t\]-]/.test(line)) break;
    end = at + line.length;
  }
  return end;
}

const PLAIN = /^\p{L}[\p{L}\p{M}\p{N} _./'()?!-]*$/u;
const KEYWORD = /^(?:true|false|yes|no|on|off|y|n|null)$/i;
const QUOTED = /^(?:"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)')/;
const FLOW_ITEM = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^,\s][^,]*/g;
const NOT_PRINTABLE = /[\u007f-\u009f\u2028\u2029\uFEFF\uFFFE\uFFFF]|<(?=%)/g;

/** A text as one line of YAML that reads back as that very text. */
export function yamlScalar(text: string): string {
  if (PLAIN.test(text) && !KEYWORD.test(text) && !text.endsWith(' ')) return text;
  return JSON.stringify(text).replace(NOT_PRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The text of a written value, or empty for null. It never fails. */
function scalarValue(written: string): string {
  const value = written.trim();
  const [, double, single] = QUOTED.exec(value) ?? [];
  if (double !== undefined) return unescaped(double);
  if (single !== undefined) return single.replaceAll("''", "'");
  const [first = '', ...rest] = value.split('\n').map((line) => line.trim());
  if (/^[|>][+-]?$/.test(first)) return rest.join(first.startsWith('|') ? '\n' : ' ');
  const plain = [first, ...rest].map(withoutComment).join(' ').trim();
  return /^(?:null|~)$/i.test(plain) ? '' : plain;
}

/** The items of a written value, without empty ones. It never fails. */
function listItems(written: string): string[] {
  const lines = written.split('\n').map((line) => line.trim());
  const dashed = lines.filter((line) => /^-(?:\s|$)/.test(line)).map((line) => line.slice(1));
  const items = dashed.length > 0 ? dashed : flowItems(lines.join(' ').trim());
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
