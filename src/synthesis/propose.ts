import type { ChatModel, RequestWatch } from '../models/chat';
import { ModelError } from '../models/model-error';
import { builtInDrafts } from './built-in/drafts';
import { asAccepted } from './drafts';
import { type DraftRequest, modelDrafts } from './model-drafts';
import { lettersOf, verifiedQuotes } from './quotes';
import { isSameDraft, withoutRepeats } from './repeats';
import type { Draft, Source } from './source';

export interface SynthesisOptions extends RequestWatch, Pick<DraftRequest, 'replies' | 'onStage'> {
  /** Null for the built-in synthesis. */
  readonly model: ChatModel | null;
  /** Drafts that the user has saved or dismissed. They are not repeated. */
  readonly settled?: readonly Draft[];
  /** Drafts to be written as they are. They are not repeated either. */
  readonly accepted?: readonly Draft[];
}

const LONGEST_SOURCE = 500_000;

export interface ProposedDrafts {
  readonly drafts: readonly Draft[];
  readonly heldBack: readonly Draft[];
}

/** What the vault already holds of a source. */
export interface EarlierDrafts {
  readonly zettels: readonly { readonly draft: Draft; readonly isExcluded: boolean }[];
  readonly merged: readonly Draft[];
}

/** What is still to be written for a source, given what the vault already holds of it. */
export async function propose(
  source: Source,
  earlier: EarlierDrafts,
  vaultTags: readonly string[],
  options: SynthesisOptions,
): Promise<ProposedDrafts> {
  if (!source.answers.some(({ text }) => lettersOf(text))) {
    throw new Error('There are no words to make Zettels from. Write a few sentences first.');
  }
  if (source.answers.reduce((sum, { text }) => sum + text.length, 0) > LONGEST_SOURCE) {
    throw new Error('That is over 500,000 characters of prose. Select a part of it, and distil that.');
  }
  const { model, settled = [], accepted = [] } = options;
  const written = earlier.zettels.map(({ draft }) => draft);
  const shareable = earlier.zettels.filter(({ isExcluded }) => !isExcluded).map(({ draft }) => draft);
  const noted = [...new Set([...accepted, ...settled, ...shareable].map(({ title }) => title))];
  const isWritten = (draft: Draft): boolean => written.some((other) => isSameDraft(draft, other));
  const known = [...written, ...earlier.merged, ...[...accepted, ...settled].filter((draft) => !isWritten(draft))];
  const found = model
    ? { drafts: await modelDrafts(source, { ...options, model, vaultTags, noted }), untitled: [] }
    : await builtInDrafts(source, vaultTags, known);
  if (model && found.drafts.length + noted.length + written.length + earlier.merged.length === 0) {
    const advice = 'Retry, add a few sentences, or do without the model.';
    throw new ModelError('malformed', `${model.label} found no idea to make a Zettel of. ${advice}`);
  }

  const isBacked = (draft: Draft): boolean => verifiedQuotes(draft, source.answers).length > 0;
  const backed = withoutRepeats(found.drafts.filter(isBacked), known);
  const unbacked = found.drafts.filter((draft) => !isBacked(draft));
  const owed = accepted.filter((draft) => !isWritten(draft)).map((draft) => asAccepted(draft, source, vaultTags));
  return {
    drafts: [...owed, ...backed],
    heldBack: withoutRepeats([...unbacked, ...found.untitled], [...known, ...backed]),
  };
}
