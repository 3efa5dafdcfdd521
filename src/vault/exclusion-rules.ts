import { pathKey, typedPathKey } from '../markdown/paths';

export interface ExclusionRules {
  /** Folders and notes, as keys without `.md`. */
  readonly places: readonly string[];
  readonly patterns: readonly RegExp[];
  readonly tags: readonly string[];
}

const EXTENSION = /\.\w+$/;
const PATTERN = /^\/(.+)\/[gimsuy]{0,3}$/;
const ENTRY = /\/[^/]+\/[gimsuy]{0,3}(?=\s*(?:,|$))|[^,\s][^,]*/g;

/** Reads this plugin's setting and Obsidian's "Excluded files". Where an entry can mean two things, it means both. */
export function exclusionRules(setting: string, ignoreFilters: readonly string[]): ExclusionRules {
  const lines = setting.split('\n').map((line) => line.trim());
  const entries = [...new Set(lines.flatMap((line) => [line, ...(line.match(ENTRY) ?? [])]).map((e) => e.trim()))];
  const tags = entries.filter((entry) => entry.startsWith('#')).flatMap((entry) => entry.match(/#[^\s,#]+/g) ?? []);
  return {
    places: entries.map(placeKey).filter(Boolean),
    patterns: [...entries.flatMap(entryPatterns), ...ignoreFilters.filter(Boolean).map(filterPattern)],
    tags: [...new Set(tags)],
  };
}

export function excludesPath({ places, patterns }: ExclusionRules, path: string): boolean {
  if (places.length + patterns.length === 0) return false;
  const key = pathKey(path);
  const names = [key, key.slice(key.lastIndexOf('/') + 1)].flatMap((name) => [name, name.replace(EXTENSION, '')]);
  const isIn = (place: string): boolean => key.startsWith(`${place}/`) || names.includes(place);
  return places.some(isIn) || patterns.some((pattern) => pattern.test(path.normalize('NFC')));
}

export function placeKey(entry: string): string {
  return typedPathKey(entry.replace(/^\[\[|\]\]$|\.md$/g, ''));
}

function entryPatterns(entry: string): RegExp[] {
  const source = PATTERN.exec(entry)?.[1];
  if (source) return [lenientPattern(source)];
  if (!entry.includes('*')) return [];
  const pieces = typedPathKey(entry).split(/\*+/);
  return [new RegExp(`^${pieces.map(literal).join('.*')}(?:$|/|\\.\\w+$)`, 'i')];
}

function filterPattern(filter: string): RegExp {
  const source = /^\/(.+)\/$/.exec(filter.trim())?.[1];
  return source ? lenientPattern(source) : new RegExp(`^${literal(filter.trim().normalize('NFC'))}`, 'i');
}

/** A pattern with a mistake in it still excludes the paths that hold its text. */
function lenientPattern(source: string): RegExp {
  try {
    return new RegExp(source.normalize('NFC'), 'i');
  } catch {
    return new RegExp(literal(source), 'i');
  }
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

const FORBIDDEN = /[*"<>:|?#^[\]]/g;
const DEVICE_NAME = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
const PATTERN_ENTRY = /(?:^|,)[ \t]*\/(.+?)\/[gimsuy]{0,3}(?=[ \t]*(?:,|$))/gm;

/** Why notes could not be kept in this folder on every system, or linked to there. */
export function folderFault(folder: string): string | undefined {
  const forbidden = [...new Set(folder.match(FORBIDDEN))];
  if (forbidden.length > 0) return `Not saved: a folder’s name cannot have ${forbidden.join(' ')} in it.`;
  const names = folder
    .trim()
    .split(/[/\\]/)
    .filter((name) => name !== '.');
  if (names.some((name) => name.startsWith('.'))) return 'Not saved: Obsidian hides a folder that starts with a dot.';
  const refused = names.find((name) => /[. ]$/.test(name) || DEVICE_NAME.test(name));
  return refused && `Not saved: Windows cannot have a folder called “${refused}”.`;
}

/** What is wrong with the patterns among the exclusions, or nothing. */
export function exclusionsWarning(setting: string): string {
  return [...setting.matchAll(PATTERN_ENTRY)]
    .filter(([, source = '']) => !isPattern(source))
    .map(([, source = '']) => `/${source}/ is not a valid pattern, so it excludes only paths with “${source}” in them.`)
    .join(' ');
}

function isPattern(source: string): boolean {
  try {
    new RegExp(source);
    return true;
  } catch {
    return false;
  }
}
