import type { Link } from '../markdown/related';
import { tagsOf } from '../markdown/tags';
import { asAccepted } from '../synthesis/drafts';
import { propose, type SynthesisOptions } from '../synthesis/propose';
import { isSameDraft } from '../synthesis/repeats';
import type { Draft, Source } from '../synthesis/source';
import { withVaultTag } from '../synthesis/tagging';
import { messageOf } from '../text/messages';
import { applyPlan, awaitsLinks, type LinkPlan, matchesFor, planLinks, type Sibling } from './link-zettels';
import { unlessCancelled } from './run';
import { earlierWork, type Outcome, type SynthesisParts, writeZettel, type Written, type Zettel } from './zettels';

type Linking = Pick<Outcome, 'zettels' | 'linkFailure'>;

/** Writes the Zettels that a source still lacks, then links those without links. It can be run again at any point. */
export async function synthesise(source: Source, parts: SynthesisParts, options: SynthesisOptions): Promise<Outcome> {
  const { vault, writer } = parts;
  options.onStage?.('Finding the ideas…');
  const earlier = await earlierWork(source.path, vault);
  const { drafts, heldBack } = await propose(source, earlier, vault.tags(), options);
  options.signal?.throwIfAborted();

  options.onStage?.('Writing the Zettels…');
  const isBuiltIn = (draft: Draft): boolean =>
    !options.model && !options.accepted?.some((own) => isSameDraft(own, draft));
  const tagged: Draft[] = [];
  for (const draft of drafts) tagged.push(isBuiltIn(draft) ? await withBorrowedTag(draft, source, parts) : draft);
  const fresh: Written[] = [];
  for (const draft of tagged) fresh.push(await writeZettel(draft, source, parts));
  const linking = await linkFamily([...earlier.zettels, ...fresh], source, parts, options);
  const zettels = linking.zettels.map((zettel) => ({
    ...zettel,
    isNew: fresh.some(({ path }) => path === zettel.path),
  }));
  return { ...linking, source, runId: writer.id, zettels, heldBack };
}

/** Makes up for a failed link request, without asking for the Zettels again. */
export async function linkAgain(outcome: Outcome, parts: SynthesisParts, options: SynthesisOptions): Promise<Outcome> {
  const { zettels } = await earlierWork(outcome.source.path, parts.vault);
  const linking = await linkFamily(zettels, outcome.source, parts, options);
  const isNew = (path: string): boolean => outcome.zettels.some((zettel) => zettel.isNew && zettel.path === path);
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

/** The Zettels are safe by now, so a failure to choose links is reported rather than thrown. */
async function linkFamily(
  family: readonly Written[],
  source: Source,
  parts: SynthesisParts,
  options: SynthesisOptions,
): Promise<Linking> {
  const zettels = new Map(family.map(({ path, links }): [string, Zettel] => [path, { path, links, isNew: false }]));
  let plans: LinkPlan[];
  try {
    plans = await plansFor(family, source, parts, options);
  } catch (error) {
    return {
      zettels: [...zettels.values()],
      linkFailure: options.signal?.aborted ? 'It was cancelled.' : messageOf(error),
    };
  }
  for (const plan of plans) zettels.set(plan.zettel.path, { ...(await applyPlan(plan, parts)), isNew: false });
  return { zettels: [...zettels.values()] };
}

async function plansFor(
  family: readonly Written[],
  source: Source,
  parts: SynthesisParts,
  { model, signal, onUsage, onRemark, onStage }: SynthesisOptions,
): Promise<LinkPlan[]> {
  if (!family.some(awaitsLinks)) return [];
  onStage?.('Linking the Zettels…');
  await unlessCancelled(parts.search.whenSearchable(), signal);
  const siblings: Sibling[] = [];
  for (const zettel of family) {
    signal?.throwIfAborted();
    const matches = awaitsLinks(zettel) ? await matchesFor(zettel, kinOf(source, family), parts) : [];
    siblings.push({ ...zettel, matches });
  }
  return planLinks(siblings, { model, signal, onUsage, onRemark });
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
