import { parseYaml } from 'obsidian';
import { hasProperty, splitFrontmatter, writtenProperties } from '../markdown/frontmatter';
import { withPlainLines } from '../markdown/lines';

/** Such a note is where spoken or typed words are saved, so a slip in its YAML must not stop that. */
const RECORD_KEYS = ['interview', 'transcript'];

/**
 * Properties are edited as text, which keeps their comments and layout. This has Obsidian parse the result, and throws
 * unless it reads as it did but for the keys that were written. `name` starts the message.
 */
export function checkPropertyEdit(before: string, after: string, name: string): void {
  if (splitFrontmatter(before).yaml === splitFrontmatter(after).yaml) return;
  const [old, now] = [parsed(before), parsed(after)];
  if (!old && RECORD_KEYS.some((key) => hasProperty(before, key))) return;
  if (!old) throw new Error(`${name} was left alone, as its properties are not valid YAML. Correct them first.`);
  const [oldText, newText] = [writtenProperties(before), writtenProperties(after)];
  const isWritten = (key: string): boolean => oldText.get(key.toLowerCase()) !== newText.get(key.toLowerCase());
  const keys = new Set(Object.keys(now ?? {}).map((key) => key.toLowerCase()));
  const isKept = (key: string): boolean => isWritten(key) || JSON.stringify(old[key]) === JSON.stringify(now?.[key]);
  const isRead = (key: string): boolean => !isWritten(key) || keys.has(key);
  if (now && Object.keys({ ...old, ...now }).every(isKept) && [...newText.keys()].every(isRead)) return;
  const next = 'Change any property in Obsidian, which writes them in the usual form, and try again.';
  throw new Error(`${name} was left alone, as the change would damage its properties. ${next}`);
}

/** The words of the tag properties, as Obsidian's parser reads them. */
export function parsedTags(text: string): string[] {
  const values = Object.entries(parsed(withPlainLines(text)) ?? {}).filter(([key]) => /^tags?$/i.test(key));
  return values
    .flatMap(([, value]) => [value].flat(2))
    .flatMap((tag) => (typeof tag === 'string' ? tag.split(/[\s,]+/) : []));
}

/** Null when the frontmatter is there but is no set of properties. */
function parsed(text: string): Record<string, unknown> | null {
  const { yaml } = splitFrontmatter(text);
  try {
    const value: unknown = yaml ? (parseYaml(yaml) ?? {}) : {};
    return typeof value === 'object' && !Array.isArray(value) ? { ...value } : null;
  } catch {
    return null;
  }
}
