import { linkerOf, quotedReason } from '../linking/reasons';
import type { LinkStyle } from '../markdown/link-style';
import { shownTitle, statedTitle } from '../markdown/note-title';
import { writingLanguage } from '../markdown/note-words';
import { proseOf } from '../markdown/prose';
import { type Link, relatedSection } from '../markdown/related';
import { withoutPrivateParts } from '../publish/private-parts';
import type { Search } from '../search/search';

export interface ReasonParts {
  readonly notes: LinkStyle & { read(path: string): Promise<string> };
  readonly search: Pick<Search, 'rarityOf'>;
}

/** A note's title and Markdown. */
export interface TitledText {
  readonly title: string;
  readonly markdown: string;
}

/**
 * Gives each link that has no reason the target's own sentence, where one will do, and the target's title.
 * `unwritten` holds the targets that may not be in the vault yet.
 */
export async function withReasons<Made extends Link>(
  links: readonly Made[],
  from: TitledText,
  { notes, search }: ReasonParts,
  unwritten: ReadonlyMap<string, TitledText> = new Map(),
): Promise<Made[]> {
  if (links.every(({ reason }) => reason)) return [...links];
  const prose = proseOf(ownWords(from.markdown));
  const language = writingLanguage(`${from.title}\n${prose}`);
  // A link is worth having without its reason.
  const linker = await linkerOf({ title: from.title, prose, language }, (words) =>
    search.rarityOf(words).catch(() => []),
  );
  const explained = links.map(async (link) => {
    if (link.reason) return link;
    const { title, markdown } =
      unwritten.get(link.target) ?? titledText(link.target, await notes.read(link.target).catch(() => ''));
    return { title, ...link, reason: quotedReason(linker, { title, markdown: ownWords(markdown) }) };
  });
  return Promise.all(explained);
}

export function titledText(path: string, markdown: string): TitledText {
  return { title: shownTitle(path, statedTitle(markdown)), markdown };
}

/** Without the reasons for its own links, which quote other notes, and without what is never published. */
function ownWords(markdown: string): string {
  const { start = 0, end = 0 } = relatedSection(markdown) ?? {};
  return withoutPrivateParts(markdown.slice(0, start) + markdown.slice(end));
}
