import type { ChatModel, RequestWatch } from '../models/chat';
import { ModelError } from '../models/model-error';
import { builtInDrafts } from './built-in/drafts';
import { asAccepted } from './drafts';
import { canReadWhole, type DraftRequest, modelDrafts } from './model-drafts';
import { passageDrafts } from './passage-drafts';
import { lettersOf } from './quotes';
import { isSameDraft, withoutRepeats } from './repeats';
import { checkLength, type Draft, type Found, type Source } from './source';

export interface SynthesisOptions extends RequestWatch, Pick<DraftRequest, 'replies' | 'onStage'> {
  /** Null for the built-in synthesis. */
  readonly model: ChatModel | null;
  /** Drafts that the user has saved or dismissed. They are not repeated. */
  readonly settled?: readonly Draft[];
  /** Drafts to be written as they are. They are not repeated either. */
  readonly accepted?: readonly Draft[];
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
): Promise<Found> {
  if (!source.answers.some(({ text }) => lettersOf(text))) {
    throw new Error('There are no words to make Zettels from. Write a few sentences first.');
  }
  checkLength(source.answers);
  const { model, settled = [], accepted = [] } = options;
  const written = earlier.zettels.map(({ draft }) => draft);
  const shareable = earlier.zettels.filter(({ isExcluded }) => !isExcluded).map(({ draft }) => draft);
  const noted = [...new Set([...accepted, ...settled, ...shareable].map(({ title }) => title))];
  const isWritten = (draft: Draft): boolean => written.some((other) => isSameDraft(draft, other));
  const known = [...written, ...earlier.merged, ...[...accepted, ...settled].filter((draft) => !isWritten(draft))];
  const request = model && { ...options, model, vaultTags, noted };
  const readsWhole = model !== null && canReadWhole(model);
  const found = await (!request
    ? builtInDrafts(source, vaultTags, known)
    : readsWhole
      ? modelDrafts(source, request)
      : passageDrafts(source, request, known));
  if (
    readsWhole &&
    found.drafts.length + found.heldBack.length + noted.length + written.length + earlier.merged.length === 0
  ) {
    const advice = 'Retry, add a few sentences, or do without the model.';
    throw new ModelError('malformed', `${model.label} found no idea to make a Zettel of. ${advice}`);
  }

  const fresh = withoutRepeats(found.drafts, known);
  const owed = accepted.filter((draft) => !isWritten(draft)).map((draft) => asAccepted(draft, source, vaultTags));
  return { drafts: [...owed, ...fresh], heldBack: withoutRepeats(found.heldBack, [...known, ...fresh]) };
}
