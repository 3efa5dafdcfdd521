export function normalizePath(path: string): string {
  const trimmed = path.replace(/[\\/]+/g, '/').replace(/^\/|\/$/g, '');
  return trimmed.replace(/[\u00a0\u202f]/g, ' ').normalize() || '/';
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Empty for what lies at the top of the vault. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function resolveRelative(folder: string, path: string): string {
  const parts = folder ? folder.split('/') : [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export function relativeTo(folder: string, path: string): string {
  if (!folder) return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : `../${relativeTo(parentOf(folder), path)}`;
}

/** A path from the top of the vault wins, then a note under the source's folder, then the shortest path. */
export function linkedFile<T extends { path: string }>(
  linkpath: string,
  source: string,
  files: readonly T[],
): T | null {
  const folder = parentOf(source).toLowerCase();
  const folded = linkpath.toLowerCase();
  const wanted = /^\.\.?\//.test(folded) ? `/${resolveRelative(folder, folded)}` : folded;
  const endings = [wanted, `${wanted}.md`].map((path) => (path.startsWith('/') ? path : `/${path}`));
  const matches = files
    .map((file) => ({ file, path: `/${file.path.toLowerCase()}` }))
    .filter(({ path }) => endings.some((ending) => path.endsWith(ending)))
    .sort((a, b) => a.path.length - b.path.length);
  const exact = matches.find(({ path }) => endings.includes(path));
  if (exact || wanted.startsWith('/')) return exact?.file ?? null;
  return (matches.find(({ path }) => path.startsWith(`/${folder}/`)) ?? matches[0])?.file ?? null;
}
