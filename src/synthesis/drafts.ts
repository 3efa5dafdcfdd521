import { applyChanges } from '../markdown/changes';
import { inert, inlineText } from '../markdown/inert';
import { withoutLinks } from '../markdown/links';
import { wordingOf } from '../markdown/prose';
import { regionsOf } from '../markdown/regions';
import { validTag } from '../markdown/tags';
import { detectLanguage } from '../text/language';
import { lacksSentenceEnds, sentencesOf } from '../text/sentences';
import { likeness, stemsOf } from '../text/stems';
import { draftFrom } from './built-in/drafts';
import { lettersOf, verifiedQuotes } from './quotes';
import type { Draft, Source } from './source';
import { tagsFor, vaultSpelling } from './tagging';

const LONGEST_TITLE = 300;
const ENCLOSING_QUOTES = /^["“«「]([^"“”«»「」]*)["”»」]$/;
const FULL_STOP = /([^.\p{Lu}])[.。]$/u;
/** Marks that would let a body pass for the frontmatter, the quote or the links that code adds. */
const STRUCTURE = /^[ \t]*(?:[-=]{3,}[ \t]*$|(?:>[ \t]*)+\[![\w-]+\][+-]?[ \t]*)/gm;

/** A model's draft, made fit to show and to save: inert, with no links of its own and one to five valid tags. */
export function cleanDraft(draft: Draft, vaultTags: readonly string[]): Draft {
  const written = cleanTitle(draft.title);
  const body = cleanBody(draft.body, written);
  const title = lettersOf(written) ? written : cleanTitle(draftFrom({ text: body, subpath: '' }, written, []).title);
  return withValidTags({ ...draft, title, body }, vaultTags);
}

function withValidTags(draft: Draft, vaultTags: readonly string[]): Draft {
  const tags = vaultSpelling(draft.tags, vaultTags);
  return { ...draft, tags: tags.length > 0 ? tags : tagsFor(draft, '', vaultTags) };
}

function cleanTitle(title: string): string {
  const line = [...wordingOf(title.replace(/\s+/g, ' '))].slice(0, LONGEST_TITLE).join('');
  return inlineText(line.replace(ENCLOSING_QUOTES, '$1').replace(FULL_STOP, '$1'));
}

function cleanBody(body: string, title: string): string {
  const headings = regionsOf(body).filter(({ kind }) => kind === 'heading');
  const demoted = headings.map(({ start, end }) => {
    const heading = body.slice(start, end);
    return { start, end, text: lettersOf(heading) === lettersOf(title) ? '' : heading.replace(/^[#\s]+/, '') };
  });
  const plain = withoutLinks(applyChanges(body, demoted)).replace(STRUCTURE, '');
  return inert(plain.replace(/\[{2,}/g, '[').trim()) || title;
}

const CLOSE_SENTENCE = 0.3;

/** A draft that the user has accepted. Their words and tags stay as they are; it only gains what a Zettel needs. */
export function asAccepted(draft: Draft, source: Source, vaultTags: readonly string[]): Draft {
  const quotes = verifiedQuotes(draft, source.answers).length > 0 ? draft.quotes : closestSentence(draft, source);
  const typed = [...new Set(draft.tags.flatMap((tag) => validTag(tag) ?? []))];
  const tags = typed.length > 0 ? typed : tagsFor(draft, '', vaultTags);
  return { ...draft, title: draft.title.replace(/\s+/g, ' ').trim(), tags, quotes };
}

/** The one sentence of the answers that says what the draft says, or none. */
function closestSentence({ title, body }: Draft, { answers }: Source): string[] {
  const language = detectLanguage(`${title}\n${body}`);
  const wanted = [title, body].map((text) => stemsOf(text, language));
  return answers
    .flatMap((answer) => sentencesOf(wordingOf(answer.text)))
    .map(({ text }) => ({
      text,
      closeness: Math.max(...wanted.map((stems) => likeness(stems, stemsOf(text, language)))),
    }))
    .filter(({ closeness }) => closeness >= CLOSE_SENTENCE)
    .sort((a, b) => b.closeness - a.closeness)
    .slice(0, 1)
    .map(({ text }) => text);
}

const NO_SENTENCE_ENDS = 'This text has no sentence ends, so its claims cannot be picked out';

/** Why a draft was held back, and what to do about it. */
export function heldBackReason(draft: Draft, { answers }: Source): string {
  if (verifiedQuotes(draft, answers).length === 0) return 'Its quote is not in your text, so it may not be your idea.';
  const isDictated = answers.some(
    (answer) => lacksSentenceEnds(answer.text) && verifiedQuotes(draft, [answer]).length > 0,
  );
  return isDictated
    ? `${NO_SENTENCE_ENDS}. Write a title to keep it.`
    : 'No sentence here surely makes a title. Check this one, or write the point, to keep it.';
}

/** Why a source gave no Zettel, and what to try. */
export function whyNoZettels({ answers, kind }: Source, heldBack: readonly Draft[]): string {
  if (answers.some(({ text }) => lacksSentenceEnds(text)))
    return `No Zettels yet. ${NO_SENTENCE_ENDS}. Title the passages that you want, add full stops, or set up a language model.`;
  if (heldBack.length > 0) return 'No Zettels yet. Look over the drafts that were held back.';
  return kind
    ? 'No new idea was found: no sentence states a claim that stands alone. Select the passage that matters and distil that, or add its point in a sentence.'
    : 'No new idea was found. Say what you believe, and why, in a full sentence or two.';
}
