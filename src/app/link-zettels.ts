import { NEAREST_COMPARED } from '../linking/candidates';
import { chooseLinks, type LinkChoice } from '../linking/choose-links';
import { linkMentions } from '../linking/mentions';
import { setProperty } from '../markdown/frontmatter';
import { pathKey, titleOf } from '../markdown/paths';
import { addRelated, type Link } from '../markdown/related';
import type { Match, Query } from '../search/search';
import { restates } from '../synthesis/repeats';
import { type TitledText, withReasons } from './link-reasons';
import { type SynthesisParts, type Written, writtenAt, type Zettel } from './zettels';

/** A Zettel with its nearest notes. */
export interface Sibling extends Written {
  readonly matches: readonly Match[];
  /** Links that are known beforehand. One with no reason gets the other note's own sentence. */
  readonly given?: readonly Link[];
}

/** The links that a Zettel is to get. */
export interface LinkPlan {
  readonly zettel: Written;
  readonly links: readonly Link[];
  readonly restates?: string;
  /** The Zettels of the same source, by path. They may not be written yet. */
  readonly family?: ReadonlyMap<string, TitledText>;
}

/** Only the very nearest notes can say the same as a Zettel. */
const POSSIBLE_TWINS = 5;

/**
 * The notes nearest to a Zettel, other than its `kin`: its source and siblings. Those share its very words and would
 * make every other note look doubtful.
 */
export async function matchesFor(
  zettel: Written,
  kin: readonly string[],
  { search, writer }: SynthesisParts,
): Promise<Match[]> {
  const without = (): string[] => kin.map((path) => writer.pathOf(path));
  const matches = await search.related({ ...queryFor(zettel), without: without(), limit: NEAREST_COMPARED });
  const own = new Set([...kin, ...without()]);
  return matches.filter((match) => !own.has(match.path));
}

/** The Zettel as the index will read it, whatever its file is called. */
function queryFor({ path, draft: { title, tags, body } }: Written): Query {
  const marked = setProperty(setProperty(`\n${body}`, 'zettel', 1), 'title', title);
  return { path, text: setProperty(marked, 'tags', tags) };
}

export function awaitsLinks({ links, isNewer }: Written): boolean {
  return links.length === 0 && !isNewer;
}

/** One request for all. An excluded Zettel is linked by the index alone, so that it stays on the device. */
export async function planLinks(
  zettels: readonly Sibling[],
  choice: Omit<LinkChoice, 'areSiblings'>,
): Promise<LinkPlan[]> {
  const shareable = zettels.filter(({ isExcluded }) => !isExcluded);
  const excluded = zettels.filter(({ isExcluded }) => isExcluded);
  const plans = [...(await plansBy(choice, shareable)), ...(await plansBy({ model: null }, excluded))];
  const family = new Map(zettels.map((zettel) => [zettel.path, draftText(zettel)]));
  // A Zettel that restates a note may yet be merged into it, so its siblings link to the older note.
  const standIns = new Map(plans.map((plan) => [plan.zettel.path, plan.restates]));
  const redirected = (link: Link): Link => {
    const target = standIns.get(link.target);
    return target ? { target, relation: link.relation, reason: link.reason } : link;
  };
  return plans.map((plan) => ({ ...plan, family, links: plan.links.map(redirected) }));
}

/** Siblings that have their links take part only as targets. */
async function plansBy(choice: Omit<LinkChoice, 'areSiblings'>, zettels: readonly Sibling[]): Promise<LinkPlan[]> {
  if (!zettels.some(awaitsLinks)) return [];
  const subjects = zettels.map(({ path, draft, matches }) => ({ path, title: draft.title, text: draft.body, matches }));
  const chosen = await chooseLinks(subjects, { ...choice, areSiblings: true });
  return zettels.flatMap((zettel, index) => (awaitsLinks(zettel) ? planFor(zettel, chosen[index] ?? []) : []));
}

/** The given links, then those chosen, then one to the note that the Zettel restates, if there is one. */
function planFor(zettel: Sibling, chosen: readonly Link[]): LinkPlan {
  const { given = [], matches, draft } = zettel;
  const links = [...given, ...chosen.filter(({ target }) => !given.some((link) => link.target === target))];
  const linkTo = (path: string): Link | undefined => links.find(({ target }) => target === path);
  const twin = matches
    .slice(0, POSSIBLE_TWINS)
    .find((match) => linkTo(match.path)?.relation !== 'contradicts' && restates(draft, match));
  if (twin && !linkTo(twin.path)) links.push({ target: twin.path, relation: 'related', reason: '' });
  return { zettel, links, restates: twin?.path };
}

/** The plan's links as they will be written, each with its reason. */
export function plannedLinks({ zettel, links, family }: LinkPlan, { vault, search }: SynthesisParts): Promise<Link[]> {
  return withReasons(links, draftText(zettel), { notes: vault, search }, family);
}

/**
 * Writes a Zettel's Related section, and links the notes that its body names, in one insertion. Another plugin may
 * rename it or its siblings at any moment, so their paths are asked for as they are used.
 */
export async function applyPlan(plan: LinkPlan, parts: SynthesisParts): Promise<Omit<Zettel, 'isNew'>> {
  const { vault, search, writer } = parts;
  const here = (): string => writer.pathOf(plan.zettel.path);
  const mentions = await search.mentions({ path: here(), text: plan.zettel.draft.body }).catch(() => []);
  const planned = await plannedLinks(plan, parts);
  await writer.insert(here(), (text) => {
    const links = planned
      .map((link) => ({ ...link, target: writer.pathOf(link.target) }))
      .filter(({ target }) => vault.exists(target));
    const hasNamesake = (mention: { path: string; name: string }): boolean =>
      links.some(({ target }) => target !== mention.path && pathKey(titleOf(target)) === pathKey(mention.name));
    const telling = mentions.filter((one) => one.telling && vault.exists(one.path) && !hasNamesake(one));
    return linkMentions(addRelated(text, here(), links, vault), here(), telling, vault);
  });
  const text = await vault.read(here());
  return { path: here(), links: writtenAt(here(), text, vault).links, restates: plan.restates };
}

function draftText({ draft }: Written): TitledText {
  return { title: draft.title, markdown: draft.body };
}
