import type { Link } from '../markdown/related';
import { tagsOf } from '../markdown/tags';
import { asAccepted } from '../synthesis/drafts';
import { propose, type SynthesisOptions } from '../synthesis/propose';
import { verifiedQuotes } from '../synthesis/quotes';
import { isSameDraft } from '../synthesis/repeats';
import type { Draft, Found, Source } from '../synthesis/source';
import { withVaultTag } from '../synthesis/tagging';
import { messageOf } from '../text/messages';
import { applyPlan, awaitsLinks, type LinkPlan, matchesFor, planLinks, type Sibling } from './link-zettels';
import { unlessCancelled } from './run';
import {
  type EarlierWork,
  earlierWork,
  type Outcome,
  type SynthesisParts,
  whereTheyAre,
  writeZettel,
  type Written,
  type Zettel,
} from './zettels';

type Linking = Pick<Outcome, 'zettels' | 'linkFailure'>;

/** Writes the Zettels that a source still lacks, then links those without links. It can be run again at any point. */
export async function synthesise(source: Source, parts: SynthesisParts, options: SynthesisOptions): Promise<Outcome> {
  const earlier = await earlierWork(source.path, parts.vault);
  const { drafts, heldBack } = await draftsFor(source, earlier, parts, options);
  options.onStage?.('Writing the Zettels…');
  const fresh: Written[] = [];
  for (const draft of drafts) fresh.push(await writeZettel(draft, source, parts));
  const linking = await linkFamily([...earlier.zettels, ...fresh], source, parts, options);
  const made = new Set(fresh.map(({ path }) => parts.writer.pathOf(path)));
  const zettels = linking.zettels.map((zettel) => ({ ...zettel, isNew: made.has(parts.writer.pathOf(zettel.path)) }));
  return { ...linking, source, runId: parts.writer.id, zettels, heldBack };
}

/** What a source still lacks. A draft in the speaker's own words may borrow a tag. */
export async function draftsFor(
  source: Source,
  earlier: EarlierWork,
  parts: SynthesisParts,
  options: SynthesisOptions,
): Promise<Found> {
  options.onStage?.('Finding the ideas…');
  const found = await propose(source, earlier, parts.vault.tags(), options);
  const isTaggedByCode = (draft: Draft): boolean =>
    (options.model?.small ?? true) && !options.accepted?.some((own) => isSameDraft(own, draft));
  const drafts: Draft[] = [];
  for (const draft of found.drafts)
    drafts.push(isTaggedByCode(draft) ? await withBorrowedTag(draft, source, parts) : draft);
  options.signal?.throwIfAborted();
  return { ...found, drafts };
}

/** Makes up for a failed link request, without asking for the Zettels again. */
export async function linkAgain(outcome: Outcome, parts: SynthesisParts, options: SynthesisOptions): Promise<Outcome> {
  const { zettels } = await earlierWork(outcome.source.path, parts.vault);
  const linking = await linkFamily(zettels, outcome.source, parts, options);
  const isNew = (path: string): boolean =>
    outcome.zettels.some((zettel) => zettel.isNew && parts.writer.pathOf(zettel.path) === path);
  const marked = linking.zettels.map((zettel) => ({ ...zettel, isNew: isNew(zettel.path) }));
  return { ...outcome, zettels: marked, linkFailure: linking.linkFailure };
}

/** Writes one draft as the user left it, with the links that they chose. Saving it again adds nothing. */
export async function saveDraft(
  draft: Draft,
  source: Source,
  links: readonly Link[],
  parts: SynthesisParts,
): Promise<Outcome> {
  const { vault, writer } = parts;
  const { zettels } = await earlierWork(source.path, vault);
  const existing = zettels.find((zettel) => isSameDraft(zettel.draft, draft));
  const zettel = existing ?? (await writeZettel(asAccepted(draft, source, vault.tags()), source, parts));
  const linked = zettel.isNewer
    ? { path: zettel.path, links: zettel.links }
    : await applyPlan({ zettel, links }, parts);
  return { source, runId: writer.id, zettels: [{ ...linked, isNew: !existing }], heldBack: [] };
}

async function linkFamily(
  family: readonly Written[],
  source: Source,
  parts: SynthesisParts,
  options: SynthesisOptions,
): Promise<Linking> {
  const zettels = new Map(family.map(({ path, links }): [string, Zettel] => [path, { path, links, isNew: false }]));
  const { plans, linkFailure } = await plansFor(family, source, parts, options);
  for (const plan of plans) zettels.set(plan.zettel.path, { ...(await applyPlan(plan, parts)), isNew: false });
  return { zettels: whereTheyAre([...zettels.values()], parts), linkFailure };
}

/** No Zettel should be lost for want of its links, so a failure to choose them is reported rather than thrown. */
export async function plansFor(
  family: readonly Written[],
  source: Source,
  parts: SynthesisParts,
  { model, signal, onUsage, onRemark, onStage }: SynthesisOptions,
): Promise<{ plans: LinkPlan[]; linkFailure?: string }> {
  if (!family.some(awaitsLinks)) return { plans: [] };
  onStage?.('Linking the Zettels…');
  try {
    await unlessCancelled(parts.search.whenSearchable(), signal);
    const siblings: Sibling[] = [];
    for (const zettel of family) {
      signal?.throwIfAborted();
      const matches = awaitsLinks(zettel) ? await matchesFor(zettel, kinOf(source, family), parts) : [];
      siblings.push({ ...zettel, matches, given: contradictionsOf(zettel.draft, source) });
    }
    return { plans: await planLinks(siblings, { model, signal, onUsage, onRemark }) };
  } catch (error) {
    return { plans: [], linkFailure: signal?.aborted ? 'It was cancelled.' : messageOf(error) };
  }
}

/** Links to the older notes that the person took back in the threads that a draft quotes. */
function contradictionsOf(draft: Draft, { answers }: Source): Link[] {
  if (!answers.some(({ contradicts }) => contradicts)) return [];
  const quoted = answers.filter((answer) => verifiedQuotes(draft, [answer]).length > 0);
  const threads = new Set(quoted.flatMap(({ thread }) => thread ?? []));
  const targets = answers.flatMap((answer) =>
    quoted.includes(answer) || threads.has(answer.thread ?? '') ? (answer.contradicts ?? []) : [],
  );
  return [...new Set(targets)].map((target) => ({ target, relation: 'contradicts', reason: '' }));
}

function kinOf(source: Source, family: readonly Written[]): string[] {
  return [source, ...family].map(({ path }) => path);
}

/** A draft seldom uses the very word that its vault files it under, but a note that it surely belongs with shows it. */
export async function withBorrowedTag(draft: Draft, source: Source, { vault, search }: SynthesisParts): Promise<Draft> {
  try {
    // The source's path keeps the words of an excluded note from an embedding service.
    const [closest] = await search.related({ path: source.path, text: draft.body, fragment: true, limit: 1 });
    if (!closest?.confident) return draft;
    return { ...draft, tags: withVaultTag(draft.tags, tagsOf(await vault.read(closest.path)), vault.tags()) };
  } catch {
    return draft;
  }
}
