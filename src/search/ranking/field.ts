import { Totals } from '../../text/rarity';
import type { Candidate, Inquiry } from './candidates';
import { linkSpotsIn } from './link-spots';
import { byPath, folderOf, type Note } from './note';
import { type Likened, likeningAmong, textScoreOf, type Yardstick } from './text-signals';

/** A candidate, with what the other candidates say of it. */
export interface Contender extends Likened, Support {
  /** How much the notes most like the query use its tags, beyond what the rest do. */
  readonly tagSupport: number;
}

/** What a note gains from being, or being linked with, the notes that are most like the query. */
interface Support {
  readonly support: number;
  /** How many of those notes it is linked with. */
  readonly supporters: number;
  /** The best fit with the query of the words round their links to it. */
  readonly linkLine: number;
  /** The other note that gave the most. */
  readonly via?: Note;
}

/** The contenders for one query's links. */
export interface Field extends Yardstick {
  readonly contenders: readonly Contender[];
  /** How far the query's folder is a subject and not a heap: the share of its notes' links that stay in it. */
  readonly folderCohesion: number;
}

const BY_LIKENESS = 60;
const BY_SUPPORT = 40;
const UNSUPPORTED: Support = { support: 0, supporters: 0, linkLine: 0 };

export async function fieldFor(inquiry: Inquiry): Promise<Field> {
  const first = await inquiry.firstCandidates();
  const likened = likeningAmong(first);
  const near = first
    .map(likened)
    .sort((a, b) => b.likeness - a.likeness)
    .filter((one, rank) => rank < BY_LIKENESS || one.named || one.naming || one.joined);
  const yardstick = { inquiry, bestLikeness: near[0]?.likeness ?? 1 };
  const seeds = seedsAmong(near, yardstick);
  const supports = supportFrom(seeds, inquiry);

  const seen = new Set(near.map(({ note }) => note));
  const supported = [...supports]
    .filter(([note]) => !seen.has(note))
    .sort((a, b) => b[1].support - a[1].support || byPath(a[0], b[0]))
    .slice(0, BY_SUPPORT);
  const all = [...near, ...inquiry.examine(supported.map(([note]) => note)).map(likened)];
  const tagSupportOf = tagSupportFrom(seeds, all);
  const contenders = all.map((candidate) => ({
    ...candidate,
    ...(supports.get(candidate.note) ?? UNSUPPORTED),
    tagSupport: tagSupportOf(candidate),
  }));
  return { ...yardstick, contenders, folderCohesion: folderCohesion(inquiry, all) };
}

const BY_CHANCE = { cosine: 0.05, pairs: 0, coverage: 0.1, breadth: 0.025, passage: 0.1 };
const USUAL_TERMS = new Uint32Array(150);

/** An unlinked note that shares a few common words with the query, as some note of any full vault does. */
export function bystanderIn({ inquiry: { query } }: Yardstick): Contender {
  const note = { path: '/', names: [], facts: { ...query.facts, terms: USUAL_TERMS, tags: [], day: null } };
  const likeness = { wording: BY_CHANCE, likeness: BY_CHANCE.cosine, meaningLead: 0 };
  return { ...UNSUPPORTED, ...likeness, note, text: note, neighbours: [], joined: false, tagSupport: 0 };
}

const SEEDS = 30;
/** A note that the query is linked with already is known to be relevant. */
const JOINED_WEIGHT = 3;
/** So that a clear best match is not overtaken by the one note that it links to. */
const KEPT_SHARE = 0.25;
/** The terms on each side of a link that count as its line. */
const LINE_REACH = 15;

/** The candidates most like the query, with shares that add up to 1. */
function seedsAmong(candidates: readonly Likened[], yardstick: Yardstick): Map<Candidate, number> {
  const seeds = candidates
    .map((seed) => ({ seed, weight: Math.exp(textScoreOf(seed, yardstick)) * (seed.joined ? JOINED_WEIGHT : 1) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, SEEDS);
  const total = seeds.reduce((sum, { weight }) => sum + weight, 0);
  return new Map(seeds.map(({ seed, weight }) => [seed, weight / total]));
}

/** Each seed parts its share among its link neighbours, so a note with many links gives each less. */
function supportFrom(seeds: ReadonlyMap<Candidate, number>, inquiry: Inquiry): Map<Note, Support> {
  const supports = new Map<Note, { -readonly [Key in keyof Support]: Support[Key] } & { most: number }>();
  const supportOf = (note: Note): NonNullable<ReturnType<typeof supports.get>> => {
    const support = supports.get(note) ?? { ...UNSUPPORTED, most: 0 };
    supports.set(note, support);
    return support;
  };
  for (const [seed, share] of seeds) {
    supportOf(seed.note).support += KEPT_SHARE * share;
    const gift = share / seed.neighbours.length;
    const lines = linkLinesOf(seed, inquiry);
    for (const neighbour of seed.neighbours) {
      const given = supportOf(neighbour);
      given.support += gift;
      given.supporters++;
      given.linkLine = Math.max(given.linkLine, lines.get(neighbour) ?? 0);
      if (gift > given.most) [given.via, given.most] = [seed.note, gift];
    }
  }
  return supports;
}

function linkLinesOf({ text: { path, facts } }: Candidate, { catalogue, wording }: Inquiry): Map<Note, number> {
  const { terms, links } = facts;
  const lines = new Map<Note, number>();
  for (const { link, start, end } of linkSpotsIn(facts.linkSpots)) {
    const fit = wording.fitOf(terms, start - LINE_REACH, end + LINE_REACH);
    const [target] = fit > 0 ? catalogue.links.targetsOf(path, links.slice(link, link + 1)) : [];
    if (target && fit > (lines.get(target) ?? 0)) lines.set(target, fit);
  }
  return lines;
}

/** A tag that most candidates have says nothing. */
function tagSupportFrom(seeds: ReadonlyMap<Candidate, number>, all: readonly Candidate[]): (of: Candidate) => number {
  const users = Totals.counting(all.flatMap(({ note }) => note.facts.tags));
  const shares = new Totals<string>();
  for (const [{ note }, share] of seeds) for (const tag of note.facts.tags) shares.add(tag, share);
  return (candidate) => {
    const own = seeds.get(candidate) ?? 0;
    const gainOf = (tag: string): number => Math.max(0, shares.of(tag) - own) * Math.log(all.length / users.of(tag));
    return candidate.note.facts.tags.reduce((sum, tag) => sum + gainOf(tag), 0);
  };
}

function folderCohesion({ query, isWhole }: Inquiry, candidates: readonly Candidate[]): number {
  if (!isWhole || query.facts.isZettel) return 0;
  const isInside = ({ path }: Note): boolean => folderOf(path) === folderOf(query.path);
  const linked = candidates.filter(({ note }) => isInside(note)).flatMap(({ neighbours }) => neighbours);
  return linked.filter(isInside).length / (linked.length + 1);
}
