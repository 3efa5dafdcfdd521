import { isLinkable } from '../markdown/link-style';
import { titleOf } from '../markdown/paths';
import type { AppParts } from './parts';
import type { ZettelVault } from './zettels';

/** The vault as a synthesis sees it. */
export function zettelVault(parts: AppParts): ZettelVault {
  const { notes, gate, settings, tags, layouts } = parts;
  return {
    get habits() {
      return settings.value;
    },
    exists: (path) => notes.exists(path),
    read: (path) => notes.read(path),
    resolve: (linkpath, from) => notes.resolve(linkpath, from),
    linkTo: (target, from, options) => notes.linkTo(target, from, options),
    wikilinkTo: (target, from) => notes.wikilinkTo(target, from),
    paths: () => notes.files().map(({ path }) => path),
    layout: () => layouts.current(),
    freePath: (name, reserved, folders) => notes.freePath(`${settings.value.zettelFolder}/${folders}`, name, reserved),
    notesCiting: (path) => notesCiting(path, parts),
    isExcluded: (path, text) => gate.holdsBack(path, text),
    tags: () => tags.list(),
  };
}

/** Obsidian may know of no link to a file that it cannot open or whose name holds a mark, so properties count too. */
function notesCiting(source: string, { notes, settings }: AppParts): string[] {
  const linking = notes.citing(source, settings.value.zettelFolder);
  if (source.endsWith('.md') && isLinkable(source)) return linking;
  const names = (value: unknown): boolean => typeof value === 'string' && value.includes(titleOf(source));
  const known = new Set(linking);
  return notes
    .files()
    .filter(({ path }) => known.has(path) || Object.values(notes.propertiesOf(path)).some(names))
    .sort((a, b) => a.stat.ctime - b.stat.ctime)
    .map(({ path }) => path);
}
