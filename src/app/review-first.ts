import { hashText } from '../search/store/hash';
import { asAccepted } from '../synthesis/drafts';
import type { SynthesisOptions } from '../synthesis/propose';
import { isSameDraft } from '../synthesis/repeats';
import type { Draft, Source } from '../synthesis/source';
import { applyPlan, plannedLinks } from './link-zettels';
import { type KeptReviews, type Proposed, Review } from './review';
import { unlessCancelled } from './run';
import { draftsFor, plansFor } from './synthesise';
import {
  type EarlierWork,
  earlierWork,
  layOutZettel,
  type Outcome,
  type SynthesisParts,
  whereTheyAre,
  writeZettel,
  type Written,
  writtenAt,
} from './zettels';

export interface Reviewing {
  readonly kept: KeptReviews;
  /** Puts a review before the user. */
  show(review: Review): void;
  /** Ends the run, as the user has closed the review. */
  cancel(): void;
}

interface Fresh {
  readonly proposals: readonly Proposed[];
  readonly linkFailure?: string;
}

/** As `synthesise`, but the user sees the Zettels and their links first. A review that was closed goes on as it was left. */
export async function synthesiseReviewed(
  source: Source,
  parts: SynthesisParts,
  options: SynthesisOptions,
  reviewing: Reviewing,
): Promise<Outcome> {
  const work = await earlierWork(source.path, parts.vault);
  const earlier = work.zettels;
  const basis = String(hashText(JSON.stringify([source.answers, options.accepted])));
  const kept = reviewing.kept.of(source.path);
  const left = (kept?.proposals ?? []).filter(
    ({ draft }) => !earlier.some((zettel) => isSameDraft(zettel.draft, draft)),
  );
  const isResumed = kept?.basis === basis && kept.proposals.length > 0;
  const fresh: Fresh = isResumed ? { proposals: [] } : await proposalsFor(source, left, work, parts, options);
  const keep = (proposals: readonly Proposed[] = [], declined = kept?.declined): void =>
    reviewing.kept.set(source.path, { basis, proposals, declined });
  const review = new Review(source, [...left, ...fresh.proposals], keep, fresh.linkFailure);

  if (review.proposals.length > 0) {
    options.onStage?.('Waiting for your review…');
    reviewing.show(review);
    await unlessCancelled(
      review.verdict.then((isSaved) => (isSaved ? undefined : reviewing.cancel())),
      options.signal,
    );
    review.close();
    options.signal?.throwIfAborted();
  }
  options.onStage?.('Writing the Zettels…');
  const zettels = await save(
    review.proposals.filter(({ isTicked }) => isTicked),
    source,
    parts,
  );
  const unticked = review.proposals.filter(({ isTicked }) => !isTicked);
  const declined = unticked.filter(({ isHeldBack }) => !isHeldBack).map(({ original }) => original);
  // An interview records them in its own note.
  keep([], source.kind ? declined : []);
  return {
    source,
    runId: parts.writer.id,
    zettels: [...earlier.map(({ path, links }) => ({ path, links, isNew: false })), ...zettels],
    heldBack: unticked.filter(({ isHeldBack }) => isHeldBack).map(({ draft }) => draft),
    declined,
    linkFailure: zettels.length > 0 ? fresh.linkFailure : undefined,
  };
}

async function proposalsFor(
  source: Source,
  left: readonly Proposed[],
  work: EarlierWork,
  parts: SynthesisParts,
  options: SynthesisOptions,
): Promise<Fresh> {
  const originals = left.map(({ original }) => original);
  const found = await draftsFor(source, work, parts, {
    ...options,
    settled: [...(options.settled ?? []), ...originals],
  });
  const isNew = (draft: Draft): boolean => !originals.some((original) => isSameDraft(original, draft));
  const laidOut: { draft: Draft; written: Written }[] = [];
  for (const draft of [...found.drafts, ...found.heldBack].filter(isNew)) {
    const taken = [...left.map(({ id }) => id), ...laidOut.map(({ written }) => written.path)];
    const { path, text } = await layOutZettel(draft, source, parts.vault, taken);
    laidOut.push({ draft, written: writtenAt(path, text, parts.vault) });
  }
  const sure = laidOut.filter(({ draft }) => found.drafts.includes(draft)).map(({ written }) => written);
  const { plans, linkFailure } = await plansFor(
    [...work.zettels.filter(({ links }) => links.length > 0), ...sure],
    source,
    parts,
    options,
  );
  options.signal?.throwIfAborted();
  const proposals = laidOut.map(async ({ draft, written: { path } }): Promise<Proposed> => {
    const plan = plans.find(({ zettel }) => zettel.path === path);
    const links = plan ? await plannedLinks(plan, parts) : [];
    const isHeldBack = found.heldBack.includes(draft);
    return {
      id: path,
      original: draft,
      draft,
      links: links.map((link) => ({ ...link, isTicked: true })),
      isTicked: !isHeldBack,
      isHeldBack,
    };
  });
  return { proposals: await Promise.all(proposals), linkFailure };
}

/** An edited title gives another path, so the links between the new Zettels are made once all are written. */
async function save(
  proposals: readonly Proposed[],
  source: Source,
  parts: SynthesisParts,
): Promise<Outcome['zettels']> {
  const written = new Map<string, Written>();
  for (const { id, draft } of proposals)
    written.set(id, await writeZettel(asAccepted(draft, source, parts.vault.tags()), source, parts));
  const zettels = [];
  for (const [id, zettel] of written) {
    const ticked = proposals.find((proposed) => proposed.id === id)?.links.filter(({ isTicked }) => isTicked) ?? [];
    const links = ticked.map(({ target, title, relation, reason }) => {
      const sibling = written.get(target);
      return { target: sibling?.path ?? target, title: sibling?.draft.title ?? title, relation, reason };
    });
    zettels.push({ ...(await applyPlan({ zettel, links }, parts)), isNew: true });
  }
  return whereTheyAre(zettels, parts);
}
