import type { Range } from '../markdown/regions';

const PLACEHOLDER_NAMES = ['title', 'body', 'quote', 'links', 'tags', 'source', 'speaker', 'date', 'time'] as const;

export type PlaceholderName = (typeof PLACEHOLDER_NAMES)[number];

/** `{{name}}` or `{{name:format}}` in a template or a pattern of file names. */
export interface Placeholder extends Range {
  readonly written: string;
  /** Undefined for one that means nothing here. */
  readonly name?: PlaceholderName;
  readonly format?: string;
}

/** What templates need of Obsidian. */
export interface TemplateSyntax {
  /** Throws where the text is no YAML. */
  parseYaml(yaml: string): unknown;
  /** By Moment's tokens. */
  formatDate(date: Date, format: string): string;
  /** What `{{date}}` and `{{time}}` mean in this vault's own templates. */
  readonly formats: { readonly date: string; readonly time: string };
}

export function placeholdersIn(text: string): Placeholder[] {
  return [...text.matchAll(/\{\{([^{}\n:]*)(?::([^{}\n]*))?\}\}/g)].map(({ 0: written, 1: word, 2: format, index }) => {
    const known = PLACEHOLDER_NAMES.find((one) => one === word?.trim().toLowerCase());
    const name = format === undefined || isDate(known) ? known : undefined;
    return { start: index, end: index + written.length, written, name, format: format?.trim() || undefined };
  });
}

export function isDate(name?: PlaceholderName): name is 'date' | 'time' {
  return name === 'date' || name === 'time';
}

export function dateFormatOf({ name, format }: Placeholder, { formats }: TemplateSyntax): string {
  return format ?? (name === 'time' ? formats.time : formats.date);
}

/** One pass, so that a value which looks like a placeholder stays as it is. */
export function fillPlaceholders(text: string, valueOf: (placeholder: Placeholder) => string): string {
  let filled = '';
  let at = 0;
  for (const placeholder of placeholdersIn(text)) {
    filled += text.slice(at, placeholder.start) + (placeholder.name ? valueOf(placeholder) : placeholder.written);
    at = placeholder.end;
  }
  return filled + text.slice(at);
}

/** What a Zettel gives its placeholders. */
export interface ZettelValues {
  readonly title: string;
  readonly body: string;
  readonly tags: readonly string[];
  /** The names of those who are quoted, other than the user. */
  readonly speaker: string;
  /** The quotes as callouts, and as their bare words. */
  readonly callout: string;
  readonly quote: string;
  /** The source as a link in the user's style, as the value of a property, and as what stands inside a wikilink. */
  readonly source: { readonly link: string; readonly property: string; readonly target: string };
  date(placeholder: Placeholder): string;
}
