import { runsOf, wordsOf } from '../text/words';
import type { PublicNote } from './public-notes';

/** Whether the reason for these links to published notes holds something that is not public. */
export type ReasonCheck = (reason: string, links: readonly PublicNote[]) => boolean;

/** All that a published note says in the vault, and the part of it that is public. */
export type TextsOf = (uri: string) => { readonly whole: string; readonly shown: string };

const QUOTATION = /[“”„«»「『"]/;
const MOST_TITLE_WORDS = 30;
/** This many words in a row are copied, and no chance. */
const COPIED_WORDS = 5;

/** A reason is written by a model or the index, from whole notes. It may quote them, copy them or name a third. */
export function reasonCheck(noteTitles: readonly string[], textsOf: TextsOf): ReasonCheck {
  const titles = new Set(noteTitles.map((title) => wordsOf(title).slice(0, MOST_TITLE_WORDS).join(' ')));
  return (reason, links) => {
    if (QUOTATION.test(reason)) return true;
    const words = wordsOf(reason);
    const linked = links.map(({ title }) => spaced(title));
    // A title of one word is too likely to be just a word.
    const named = runsOf(words, 2, MOST_TITLE_WORDS).filter((run) => titles.has(run));
    if (named.some((title) => !linked.includes(` ${title} `))) return true;
    const runs = runsOf(words, COPIED_WORDS, COPIED_WORDS);
    return runs.length > 0 && links.some(({ uri }) => copiesPrivateText(runs, textsOf(uri)));
  };
}

function copiesPrivateText(runs: readonly string[], texts: ReturnType<TextsOf>): boolean {
  const [whole, shown] = [spaced(texts.whole), spaced(texts.shown)];
  return runs.some((run) => whole.includes(` ${run} `) && !shown.includes(` ${run} `));
}

function spaced(text: string): string {
  return ` ${wordsOf(text).join(' ')} `;
}
