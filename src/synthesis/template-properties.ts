import { setProperty } from '../markdown/frontmatter';
import { linkLabelOf } from '../markdown/link-style';
import { fileNameFor } from '../markdown/paths';
import { validTag } from '../markdown/tags';
import {
  fillPlaceholders,
  type Placeholder,
  placeholdersIn,
  type TemplateSyntax,
  type ZettelValues,
} from './placeholders';

/** A template's properties. In both forms each placeholder is a plain word, since `{{title}}` is no text to YAML. */
export interface TemplateProperties {
  readonly yaml: string;
  readonly parsed: Readonly<Record<string, unknown>>;
  readonly placeholders: readonly Placeholder[];
}

export const NO_PROPERTIES: TemplateProperties = { yaml: '', parsed: {}, placeholders: [] };

const STAND_IN = /zzslot(\d+)zz/g;
const WHOLE_VALUE = 'zzvaluezz';
const DATE_OR_TIME = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d)?)?$/;

/** Throws with what is wrong. */
export function readProperties(written: string, syntax: TemplateSyntax): TemplateProperties {
  const placeholders: Placeholder[] = [];
  const yaml = fillPlaceholders(written, (placeholder) => `zzslot${placeholders.push(placeholder) - 1}zz`);
  let parsed: unknown;
  try {
    parsed = syntax.parseYaml(yaml) ?? {};
  } catch (cause) {
    const line = /line (\d+)|\((\d+):\d+\)/.exec(String(cause))?.slice(1).find(Boolean);
    throw new Error(`Its properties are not valid YAML${line ? `, near line ${Number(line) + 1}` : ''}.`, { cause });
  }
  if (!isRecord(parsed)) throw new Error('Its properties are not a list of names and values.');
  if (hasStandIn(Object.keys(parsed))) throw new Error('A property’s name cannot hold a placeholder.');
  return { yaml, parsed, placeholders };
}

export function hasStandIn(value: unknown): boolean {
  return (JSON.stringify(value) ?? '').search(STAND_IN) >= 0;
}

/** The names of the properties whose values hold this placeholder. */
export function propertiesWith({ parsed, placeholders }: TemplateProperties, name: Placeholder['name']): string[] {
  const holds = (value: unknown): boolean =>
    [...(JSON.stringify(value) ?? '').matchAll(STAND_IN)].some(([, at]) => placeholders[Number(at)]?.name === name);
  return Object.keys(parsed).filter((key) => holds(parsed[key]));
}

/** A note that has only these properties. Those without a placeholder stay as they are written. */
export function fillProperties({ yaml, parsed, placeholders }: TemplateProperties, values: ZettelValues): string {
  const restored = (text: string): string =>
    text.replace(STAND_IN, (_, at: string) => placeholders[Number(at)]?.written ?? '');
  const open = Object.entries(parsed).filter(([, value]) => hasStandIn(value));
  const emptied = open.reduce((note, [key]) => setProperty(note, key, ''), `---\n${yaml}---\n`);
  return open.reduce((note, [key, value]) => {
    const filled = filledValue(value, (text) => filledText(restored(text), values));
    return withValue(note, key, /^tags?$/i.test(key) ? tagsIn(filled) : filled);
  }, restored(emptied));
}

/** Like `setProperty`, for any value. A date stays bare, as Obsidian writes it. */
export function withValue(note: string, key: string, value: unknown): string {
  const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (isList || (typeof value === 'string' && !DATE_OR_TIME.test(value))) return setProperty(note, key, value);
  const written = typeof value === 'string' ? value : JSON.stringify(value).replaceAll('<%', '\\u003c%');
  return setProperty(note, key, WHOLE_VALUE).replace(new RegExp(`"?${WHOLE_VALUE}"?`), () => written);
}

/** A list that stands for an item of another is spread into it. */
function filledValue(value: unknown, fill: (text: string) => string | readonly string[]): unknown {
  if (typeof value === 'string') return fill(value);
  if (Array.isArray(value)) {
    return value.flatMap((item: unknown) => (typeof item === 'string' ? fill(item) || [] : [filledValue(item, fill)]));
  }
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, filledValue(inner, fill)]));
}

function filledText(text: string, values: ZettelValues): string | readonly string[] {
  const [first] = placeholdersIn(text);
  if (first?.written === text && first.name === 'tags') return values.tags;
  if (first?.written === text && first.name === 'links') return [];
  return fillPlaceholders(text, (placeholder) => {
    const isInLink = /\[\[[^\]]*$/.test(text.slice(0, placeholder.start));
    return textOf(placeholder, values, isInLink);
  });
}

function textOf(placeholder: Placeholder, values: ZettelValues, isInLink: boolean): string {
  const { name = 'links' } = placeholder;
  if (name === 'date' || name === 'time') return values.date(placeholder);
  if (name === 'links') return '';
  if (name === 'source') return isInLink ? values.source.target : values.source.property;
  const text = name === 'tags' ? values.tags.join(', ') : values[name];
  if (isInLink) return text && fileNameFor(text);
  return name === 'speaker' ? linkLabelOf(text) : text;
}

function tagsIn(value: unknown): string[] {
  const words = [value].flat().flatMap((item) => (typeof item === 'string' ? item.split(/[\s,]+/) : []));
  return [...new Set(words.flatMap((word) => validTag(word) ?? []))];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
