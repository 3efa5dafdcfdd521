import { hasProperty } from '../markdown/frontmatter';
import { inert } from '../markdown/inert';
import type { LinkStyle } from '../markdown/link-style';
import { shownTitle, statedTitle } from '../markdown/note-title';
import type { NoteHabits } from '../markdown/note-words';
import { wordingOf } from '../markdown/prose';
import { regionsOf } from '../markdown/regions';
import { relatedSection, wordsToAdd } from '../markdown/related';
import { LAYOUT_KEY, wholeLines } from '../markdown/template-text';
import { quoteCallout } from '../synthesis/quote-callout';
import { lettersOf, type Quote } from '../synthesis/quotes';
import { readZettel } from '../synthesis/zettel-note';
import { detectLanguage } from '../text/language';
import { sentencesOf } from '../text/sentences';
import { coverage, stemsOf } from '../text/stems';
import type { SynthesisParts } from './zettels';

/** A sentence is old when the note already has this share of its words. */
const ALREADY_SAID = 0.8;

/** Adds what a Zettel says beyond an older note to that note, with its quotes, and only then trashes the Zettel. */
export async function mergeZettel(
  path: string,
  into: string,
  source: string,
  { vault, writer }: SynthesisParts,
): Promise<void> {
  const { body, quotes: written } = readZettel(await vault.read(path), path, vault.habits);
  const quotes = written.map((quote) => withMediaPath(quote, path, vault));
  await writer.insert(into, (text) => {
    const said = lettersOf(text);
    const older = readZettel(text, into, vault.habits).quotes;
    const unquoted = quotes.filter((quote) => !older.some((old) => old.text === quote.text));
    const news = whatIsNew(body, `${shownTitle(into, statedTitle(text))}\n${wordingOf(text)}`);
    const callout = quoteCallout({ path: into, source, quotes: unquoted }, vault, wordsToAdd(text, vault.habits));
    const addition = [said.includes(lettersOf(news)) ? '' : news, callout].filter(Boolean).join('\n\n');
    return addition ? withAddition(text, addition, placeToAdd(text, vault.habits)) : text;
  });
  await writer.remove(path);
}

/** A recording's link was written from the Zettel's folder, and must be made anew for another's. */
function withMediaPath(quote: Quote, from: string, style: LinkStyle): Quote {
  const { moment } = quote;
  return moment?.media
    ? { ...quote, moment: { ...moment, media: style.resolve(moment.media, from) ?? undefined } }
    : quote;
}

/** The sentences of `body` that `known` lacks, each in its paragraph. */
function whatIsNew(body: string, known: string): string {
  const language = detectLanguage(`${body}\n${known}`);
  const oldSentences = sentencesOf(known).map(({ text }) => stemsOf(text, language));
  const isNew = (sentence: string): boolean => {
    const stems = stemsOf(sentence, language);
    return !oldSentences.some((old) => coverage(stems, old) >= ALREADY_SAID);
  };
  const paragraphs = wordingOf(body)
    .split(/\n+/)
    .map((line) =>
      sentencesOf(line)
        .map(({ text }) => text)
        .filter(isNew)
        .join(' '),
    );
  return inert(paragraphs.filter(Boolean).join('\n\n'));
}

/** After the quotes of a Zettel with a template. Else above the Related section, or at the end but outside an open block. */
function placeToAdd(text: string, habits?: NoteHabits): number {
  if (hasProperty(text, LAYOUT_KEY)) {
    const lines = wholeLines(text).map(({ start, end }) => ({ start, text: text.slice(start, end) }));
    const quote = lines.findLastIndex((line) => line.text.includes('↗'));
    const next = lines.find((line, at) => at > quote && /^[^>]/.test(line.text.trim()));
    if (quote >= 0 && next) return next.start;
  }
  const last = regionsOf(text).at(-1);
  return relatedSection(text, habits)?.start ?? (last?.unclosed ? last.start : text.length);
}

function withAddition(text: string, addition: string, at: number): string {
  const above = text.slice(0, at);
  const gap = above === '' || above.endsWith('\n\n') ? '' : above.endsWith('\n') ? '\n' : '\n\n';
  return `${above}${gap}${addition}${at < text.length ? '\n\n' : '\n'}${text.slice(at)}`;
}
