import { splitFrontmatter } from '../markdown/frontmatter';
import { withPlainLines } from '../markdown/lines';
import { tagsOf } from '../markdown/tags';
import { placeholdersIn, type TemplateSyntax } from './placeholders';
import { bodyFault, unknownFault } from './template-body';
import { hasStandIn, NO_PROPERTIES, readProperties, type TemplateProperties } from './template-properties';

/** A note of the user's that Zettels are laid out by. */
export interface ZettelTemplate {
  readonly properties: TemplateProperties;
  readonly body: string;
}

export const USUAL_TEMPLATE: ZettelTemplate = { properties: NO_PROPERTIES, body: '{{body}}\n\n{{quote}}' };

const LONGEST_TEMPLATE = 20_000;
/** With one of these, the plugin would take every Zettel for an interview, a drawing or one published note. */
const BARRED_PROPERTY = /^(?:interview|excalidraw-plugin|at-uri)$/i;

/** Throws with what is wrong. */
export function readTemplate(note: string, syntax: TemplateSyntax): ZettelTemplate {
  if (note.length > LONGEST_TEMPLATE) throw new Error('It is too long. A template may have 20,000 characters.');
  // People leave a blank line above the properties, which would turn them into text.
  const text = withPlainLines(note).replace(/^\s+(?=---\n)/, '');
  const { yaml, body } = splitFrontmatter(text);
  if (yaml === null && /^---[ \t]*\n[^\s:]+:/.test(text)) throw new Error('Its properties lack their closing ---.');
  const properties = yaml === null ? NO_PROPERTIES : readProperties(yaml, syntax);
  const fault = propertiesFault(properties) ?? bodyFault(body);
  if (fault) throw new Error(fault);
  return { properties, body };
}

/** The tags that it gives every Zettel. */
export function tagsOfTemplate({ properties, body }: ZettelTemplate): string[] {
  return tagsOf(`---\n${properties.yaml}---\n${body}`).filter((tag) => !hasStandIn(tag));
}

function propertiesFault({ yaml, parsed }: TemplateProperties): string | null {
  const unknown = placeholdersIn(yaml)[0];
  if (unknown) return unknownFault(unknown.written);
  const isOwn = ([key, value]: [string, unknown]): boolean =>
    BARRED_PROPERTY.test(key) || (key.toLowerCase() === 'zettel' && value !== null && typeof value !== 'number');
  const [key] = Object.entries(parsed).find(isOwn) ?? [];
  return key === undefined ? null : `The property “${key}” has a meaning of its own here. Rename or remove it.`;
}
