/** A note's name, without its folders or extension. */
export function titleOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.md$/, '');
}

/** A folder or note as a user typed it, in the form in which paths are compared. */
export function typedPathKey(typed: string): string {
  const names = pathKey(typed.trim()).split(/[/\\]/);
  return names.filter((name) => name !== '' && name !== '.').join('/');
}

/** Whether `path` lies anywhere under a folder that a user typed. A blank holds nothing. */
export function isInFolder(path: string, folder: string): boolean {
  return pathKey(path).startsWith(`${typedPathKey(folder)}/`);
}

/** What becomes of `path` when the note or folder `from` is renamed. */
export function pathAfterRename(path: string, from: string, to: string): string {
  return path === from || path.startsWith(`${from}/`) ? to + path.slice(from.length) : path;
}

/** Under the 255 bytes of most file systems, with room for a number, the extension and a sync tool's suffix. */
export const MAX_NAME_BYTES = 180;
const FALLBACK_NAME = 'Untitled';
const DEVICE_NAME = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?= *(?:\.|$))/i;

/** A name, without extension, that is valid on every platform and can be the target of a link. */
export function fileNameFor(title: string, mostBytes = MAX_NAME_BYTES): string {
  const safe = title
    .replace(/[\p{Cs}\p{Cn}\u200B\u200E\u200F\u202A-\u202E\u2060-\u2069\uFEFF]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/(\p{L})#/gu, '$1♯')
    .replace(/: | \| /g, ' - ')
    .replace(/[/\\:|]/g, '-')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replace(/[*"<>?#^`]/g, '')
    .replace(/%+/g, '%')
    .replace(/%(?=[\da-f]{2})/gi, '% ')
    .replace(/ +/g, ' ')
    .replace(/^[. -]+/, '')
    .normalize('NFC');
  const name = shortened(safe, mostBytes)
    .replace(/[. -]+$/, '')
    .replace(/\.(md)$/i, ' $1');
  return name.replace(DEVICE_NAME, '$1 note') || FALLBACK_NAME;
}

/** Paths with the same key are the same file on Windows or macOS. */
export function pathKey(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The first of `title`, `title 2` and so on in `folder` that is not taken. */
export function freeNotePath(folder: string, title: string, isTaken: (path: string) => boolean): string {
  const stem = (folder ? `${folder}/` : '') + fileNameFor(title);
  for (let count = 1; ; count++) {
    const path = count === 1 ? `${stem}.md` : `${stem} ${count}.md`;
    if (!isTaken(path)) return path;
  }
}

/** Cuts between words where that loses little, and never inside a character. Some systems store names decomposed. */
function shortened(name: string, mostBytes: number): string {
  const encoder = new TextEncoder();
  let kept = '';
  let bytes = 0;
  for (const { segment } of new Intl.Segmenter().segment(name.slice(0, 2 * MAX_NAME_BYTES))) {
    bytes += Math.max(encoder.encode(segment).length, encoder.encode(segment.normalize('NFD')).length);
    if (bytes > mostBytes) {
      const space = kept.lastIndexOf(' ');
      return space > kept.length / 2 ? kept.slice(0, space) : kept;
    }
    kept += segment;
  }
  return kept;
}
