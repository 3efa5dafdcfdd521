import { nextLine, type Range } from './lines';
import { rememberingLast } from './remember-last';

/** Where a top-level property is written. Among lines it takes whole lines, and in braces it stops before its comma. */
export interface WrittenProperty extends Range {
  readonly key: string;
  /** Just after the colon. */
  readonly valueStart: number;
}

export interface PropertyLayout {
  readonly properties: readonly WrittenProperty[];
  /** What stands before each key on its line. */
  readonly indent: string;
  /** Just inside the opening brace, where the properties are JSON or like it. */
  readonly insideBraces?: number;
}

const FIRST_MARK = /^([ \t]*)([^\s#])/m;
const LINE_KEY = /^([ \t]*)["']?([^\s:#"'-][^:"'\n]*)["']?[ \t]*:(?=\s|$)/;
const BRACED_KEY = /^(?:"([^"]*)"|'([^']*)'|([^:]+))\s*:/;
const FLOW_TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|#.*|[[\]{},:]|[^\s[\]{},:]+/g;

/** Finds the properties without parsing their values, so that a fault in one does not hide the others. */
export const layoutOf = rememberingLast((yaml): PropertyLayout => {
  const first = FIRST_MARK.exec(yaml);
  const indent = first?.[1] ?? '';
  const brace = (first?.index ?? 0) + indent.length;
  // Two braces open a template's placeholder.
  if (yaml[brace] !== '{' || yaml[brace + 1] === '{') return { properties: lineProperties(yaml, indent), indent };
  return { properties: bracedProperties(yaml, brace), indent, insideBraces: brace + 1 };
});

/** What the commas part, inside the bracket or brace at `open`. Space and comments round each part are left out. */
export function flowParts(text: string, open: number): Range[] {
  const parts: Range[] = [];
  let part: Range | undefined;
  let depth = 0;
  for (const { 0: token, index } of text.slice(open + 1).matchAll(FLOW_TOKEN)) {
    if (token === '[' || token === '{') depth++;
    if ((token === ']' || token === '}') && --depth < 0) break;
    if (token === ',' && depth === 0) {
      if (part) parts.push(part);
      part = undefined;
    } else if (!token.startsWith('#')) {
      const start = open + 1 + index;
      part = { start: part?.start ?? start, end: start + token.length };
    }
  }
  return part ? [...parts, part] : parts;
}

function bracedProperties(yaml: string, brace: number): WrittenProperty[] {
  return flowParts(yaml, brace).flatMap(({ start, end }) => {
    const [written, double, single, plain] = BRACED_KEY.exec(yaml.slice(start, end)) ?? [];
    const key = double ?? single ?? plain?.trimEnd();
    return written && key ? { key, start, end, valueStart: start + written.length } : [];
  });
}

function lineProperties(yaml: string, indent: string): WrittenProperty[] {
  const properties: WrittenProperty[] = [];
  for (let start = 0; start < yaml.length; start = nextLine(yaml, start)) {
    const [written, own = '', key = ''] = LINE_KEY.exec(yaml.slice(start, nextLine(yaml, start))) ?? [];
    if (!written || own.length > indent.length) continue;
    const end = valueEnd(yaml, nextLine(yaml, start), indent, /^ +[|>]/.test(yaml.slice(start + written.length)));
    properties.push({ key: key.trimEnd(), start, end, valueStart: start + written.length });
  }
  return properties;
}

/** Blank lines and comments belong to a value only when more of it follows, but a block of text has no comments. */
function valueEnd(yaml: string, from: number, indent: string, isText: boolean): number {
  let end = from;
  for (let at = from; at < yaml.length; at = nextLine(yaml, at)) {
    const line = yaml.slice(at, nextLine(yaml, at));
    if ((isText ? /^\s*$/ : /^\s*(?:#|$)/).test(line)) continue;
    if (line.search(/\S/) <= indent.length && !/^\s*[\]}-]/.test(line)) break;
    end = at + line.length;
  }
  return end;
}
