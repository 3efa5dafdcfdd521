import { titleOf } from '../../src/markdown/paths';

/** Token ids, without the model's start and end marks. */
export type Tokenise = (text: string) => number[];

/** How a peer turns a note into the token sequences that it embeds. A note's score is its best pair of them. */
export type Recipe = (path: string, markdown: string, tokenise: Tokenise) => number[][];

const MAX_TOKENS = 510;
const SHORTEST_NOTE = 201;
const MAX_CHARACTERS = 1894;
const OVERLAP_TOKENS = 100;
const FRONTMATTER = /^\uFEFF?---\r?\n[\s\S]*?\r?\n---/;

/** One vector a note: its path, then the start of the raw file. */
function smartConnections(path: string, markdown: string, tokenise: Tokenise): number[][] {
  if (markdown.length < SHORTEST_NOTE) return [];
  const breadcrumbs = path.replace(/\.md$/, '').split('/').join(' > ');
  return [tokenise(`${breadcrumbs}:\n${markdown}`.slice(0, MAX_CHARACTERS)).slice(0, MAX_TOKENS)];
}

/** The title and the whole body, in overlapping chunks. */
function similarNotes(path: string, markdown: string, tokenise: Tokenise): number[][] {
  const tokens = tokenise(`${titleOf(path)}\n\n${markdown.replace(FRONTMATTER, '')}`);
  const chunks = [tokens.slice(0, MAX_TOKENS)];
  for (let end = MAX_TOKENS; end < tokens.length; end += MAX_TOKENS - OVERLAP_TOKENS) {
    chunks.push(tokens.slice(end - OVERLAP_TOKENS, end - OVERLAP_TOKENS + MAX_TOKENS));
  }
  return chunks;
}

export const PEER_RECIPES: Readonly<Record<string, Recipe>> = {
  'Smart Connections recipe': smartConnections,
  'Similar Notes recipe': similarNotes,
};
