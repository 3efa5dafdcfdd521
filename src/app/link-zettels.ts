import { closestSibling, foundedLinks } from '../linking/built-in-links';
import { NEAREST_COMPARED } from '../linking/candidates';
import { chooseLinks, type LinkChoice } from '../linking/choose-links';
import { linkMentions } from '../linking/mentions';
import { setProperty } from '../markdown/frontmatter';
import { addRelated, type Link } from '../markdown/related';
import type { Match } from '../search/search';
import { restates } from '../synthesis/repeats';
import { type SynthesisParts, type Written, writtenAt, type Zettel } from './zettels';

/** A Zettel with its nearest notes. */
export interface Sibling extends Written {
  readonly matches: readonly Match[];
}

/** The links that a Zettel is to get. */
export interface LinkPlan {
  readonly zettel: Written;
  readonly links: readonly Link[];
  readonly restates?: string;
}

const ENOUGH_VAULT_LINKS = 2;
const RESTATES_REASON = 'it says much the same in other words.';

/**
 * The notes nearest to a Zettel, other than its `kin`: its source and siblings. Those share its very words and would
 * make every other note look doubtful, so the query shows them as linked already.
 */
export async function matchesFor(
  { path, draft }: Written,
  kin: readonly string[],
  { vault, search }: SynthesisParts,
): Promise<Match[]> {
  const links = kin.filter((other) => other !== path).map((other) => vault.wikilinkTo(other, path));
  const text = setProperty(`\n${draft.body}`, 'kin', links);
  const matches = await search.related({ path, text, limit: NEAREST_COMPARED + kin.length });
  return matches.filter((match) => !kin.includes(match.path));
}

export function awaitsLinks({ links, isNewer }: Written): boolean {
  return links.length === 0 && !isNewer;
}

/** One request for all. An excluded Zettel is linked by the index alone, so that it stays on the device. */
export async function planLinks(
  family: readonly Sibling[],
  choice: Omit<LinkChoice, 'areSiblings'>,
): Promise<LinkPlan[]> {
  const paths = new Set(family.map(({ path }) => path));
  const shareable = family.filter(({ isExcluded }) => !isExcluded);
  const excluded = family.filter(({ isExcluded }) => isExcluded);
  const plans = [...(await plansBy(choice, shareable, paths)), ...(await plansBy({ model: null }, excluded, paths))];
  // A Zettel that restates a note may yet be merged into it, so its siblings link to the older note.
  const standIns = new Map(plans.map((plan) => [plan.zettel.path, plan.restates]));
  const redirected = (link: Link): Link => ({ ...link, target: standIns.get(link.target) ?? link.target });
  return plans.map((plan) => ({ ...plan, links: plan.links.map(redirected) }));
}

/** Siblings that have their links take part only as targets. */
async function plansBy(
  choice: Omit<LinkChoice, 'areSiblings'>,
  zettels: readonly Sibling[],
  family: ReadonlySet<string>,
): Promise<LinkPlan[]> {
  if (!zettels.some(awaitsLinks)) return [];
  const subjects = zettels.map(({ path, draft, matches }) => ({ path, title: draft.title, text: draft.body, matches }));
  const chosen = await chooseLinks(subjects, { ...choice, areSiblings: true });
  return zettels.flatMap((zettel, index) => {
    if (!awaitsLinks(zettel)) return [];
    const links = chosen[index] ?? [];
    if (choice.model) return planFor(zettel, links);
    const toSiblings = links.filter(({ target }) => family.has(target));
    const toVault = toppedUp(
      links.filter(({ target }) => !family.has(target)),
      zettel,
    );
    return planFor(zettel, [...toVault, ...(toSiblings.length > 0 ? toSiblings : closestSibling(zettel, zettels))]);
  });
}

function toppedUp(links: readonly Link[], { draft, matches }: Sibling): Link[] {
  const more = foundedLinks(draft, matches).filter(({ target }) => !links.some((link) => link.target === target));
  return [...links, ...more.slice(0, Math.max(0, ENOUGH_VAULT_LINKS - links.length))];
}

/** Adds a link to the note that the Zettel restates, if there is one, to those chosen. */
function planFor(zettel: Sibling, links: readonly Link[]): LinkPlan {
  const opposes = (path: string): boolean =>
    links.some((link) => link.target === path && link.relation === 'contradicts');
  const twin = zettel.matches.find((match) => !opposes(match.path) && restates(zettel.draft, match));
  if (!twin) return { zettel, links };
  const link: Link = { target: twin.path, relation: 'related', reason: RESTATES_REASON };
  return { zettel, links: [...links, link], restates: twin.path };
}

/** Writes a Zettel's Related section, and links the notes that its body names, in one insertion. */
export async function applyPlan(
  plan: LinkPlan,
  { vault, search, writer }: SynthesisParts,
): Promise<Omit<Zettel, 'isNew'>> {
  const { path, draft } = plan.zettel;
  const mentions = await search.mentions({ path, text: draft.body }).catch(() => []);
  const telling = mentions.filter((mention) => mention.telling && vault.exists(mention.path));
  const links = plan.links.filter(({ target }) => vault.exists(target));
  await writer.insert(path, (text) => linkMentions(addRelated(text, path, links, vault), path, telling, vault));
  return { path, links: writtenAt(path, await vault.read(path), vault).links, restates: plan.restates };
}
