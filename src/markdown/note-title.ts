import { aliasesOf, readScalar } from './frontmatter';
import { titleOf } from './paths';
import { type ProseSection, proseSections } from './prose';

const LONGEST_TITLE = 200;
/** A time stamp, a Luhmann number such as 21a3 or 1.2b, or a random id. */
const ID =
  /^(?:\d{8,17}[a-z]?|(?:[a-z]{1,2}|zettel)[-_ ]?\d{10,17}|\d{6}[-_ ]\d{4,6}|\d{4}-?\d\d-?\d\d[-_ T]\d\d[-_.]?\d\d(?:[-_.]?\d\d)?|\d{10,14}-[a-z\d]{4}|\d+(?:[.,-]\d+)*(?:[a-z]\d+)*[a-z]|\d+(?:[.,-]\d+)*(?:[a-z]\d+)+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;
const DAY = /^(?:19|20)\d\d[01]\d[0-3]\d$/;
/** "3D" and "1960s" are words. */
const WORD = /^\d+[A-Z]$|^\d+0s$/;

/** Whether the file's name says nothing to a reader. A date is a daily note's proper name. */
export function isNamedById(path: string): boolean {
  const name = titleOf(path);
  return ID.test(name) && !DAY.test(name) && !WORD.test(name);
}

/** What a note calls itself: its `title` property, first alias or first heading. Empty if it has none. */
export function statedTitle(markdown: string, sections?: readonly ProseSection[]): string {
  const inProperties = titleAmong([readScalar(markdown, 'title'), ...aliasesOf(markdown)]);
  return inProperties || titleAmong([(sections ?? proseSections(markdown))[0]?.heading]);
}

/** The first of these values that has words in it, without an id in front. Empty if none has. */
export function titleAmong(values: readonly unknown[]): string {
  const stated = values.find((value): value is string => typeof value === 'string' && /\p{L}/u.test(value));
  return (stated ?? '').replace(/^\d{8,14}[\s:_-]+/, '').slice(0, LONGEST_TITLE);
}

/** The file's name, or the stated title where that name is an id. */
export function shownTitle(path: string, stated: string): string {
  return (isNamedById(path) && stated) || titleOf(path);
}
