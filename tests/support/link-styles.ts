import type { LinkStyle } from '../../src/markdown/link-style';
import { titleOf } from '../../src/markdown/paths';
import type { Match } from '../../src/search/search';

const resolve = (linkpath: string) => `${titleOf(linkpath)}.md`;

/** Both styles are for a vault with no folders. */
export const wikilinks: LinkStyle = {
  linkTo: (target, _from, { alias } = {}) => `[[${titleOf(target)}${alias ? `|${alias}` : ''}]]`,
  resolve,
};

export const markdownLinks: LinkStyle = {
  linkTo: (target, _from, { alias } = {}) => `[${alias ?? titleOf(target)}](${target.replaceAll(' ', '%20')})`,
  resolve,
};

export function matchFor(title: string, rest: Partial<Match> = {}): Match {
  const evidence = { sharedTerms: ['memory', 'recall'], mentionsMatch: false, mentionedByMatch: false };
  const match = { path: `${title}.md`, title, score: 1, passage: `About ${title}.`, linked: false, confident: false };
  return { ...match, strength: 'good', evidence, ...rest };
}
