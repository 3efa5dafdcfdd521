import type { Contender, Field } from './field';
import type { NameUse } from './name-use';
import { folderOf, isPeriodic } from './note';
import { isStub, MEANING_SIGNALS, wholenessOf, WORD_SIGNALS } from './text-signals';

type Signal = (contender: Contender, field: Field) => number;

const { log, log1p, max, sqrt } = Math;

const HUB_LINKS = 38;
const CLOSE_DAYS = 3;
/** Someone who searches wants the notes that match before those that they link to. */
const GRAPH_IN_SEARCH = 0.25;

const supportOf = ({ support }: Contender): number => log1p(support / 0.03);

const GRAPH: Record<string, Signal> = {
  support: supportOf,
  supporters: ({ supporters, neighbours }) => supporters / (neighbours.length + 2),
  linkLine: ({ linkLine }) => sqrt(linkLine),
  links: ({ neighbours }) => log1p(neighbours.length),
  unlinked: ({ neighbours }) => Number(neighbours.length === 0),
  unlinkedStub: (contender) => (contender.neighbours.length === 0 ? isStub(contender) : 0),
  hub: ({ neighbours }) => max(0, log(neighbours.length / HUB_LINKS)),
};

const sameFolder: Signal = ({ note }, { inquiry, folderCohesion }) =>
  folderOf(note.path) === folderOf(inquiry.query.path) ? sqrt(folderCohesion) : 0;

const FILING: Record<string, Signal> = {
  folder: sameFolder,
  folderOfPage: (contender, field) => sameFolder(contender, field) * wholenessOf(field),
  date: ({ note }, { inquiry: { query } }) => {
    const apart = Math.abs((note.facts.day ?? Infinity) - (query.facts.day ?? -Infinity));
    return query.facts.isZettel || isPeriodic(note) ? 0 : 1 / (1 + apart / CLOSE_DAYS);
  },
  dailyNote: ({ note }) => Number(isPeriodic(note)),
  sharedTags: ({ note }, { inquiry }) =>
    log1p(note.facts.tags.filter((tag) => inquiry.query.facts.tags.includes(tag)).length),
  tagSupport: ({ tagSupport }) => log1p(tagSupport),
};

/** A name is a reason of its own to link, so the other evidence counts for less beside one. */
function nameSignals(side: 'named' | 'naming'): Record<string, Signal> {
  const of =
    (signal: (use: NameUse, contender: Contender, field: Field) => number): Signal =>
    (contender, field) =>
      contender[side] ? signal(contender[side], contender, field) : 0;
  return {
    [side]: of(() => 1),
    [`${side}Rarity`]: of(({ rarity }) => rarity),
    [`${side}Words`]: of(({ words }) => log(words)),
    [`${side}Likeness`]: of((_, { likeness }) => log(likeness / 0.08)),
    [`${side}Support`]: of((_, contender) => supportOf(contender)),
    [`${side}InPage`]: of((_use, _contender, field) => wholenessOf(field)),
  };
}

const NAMES: Record<string, Signal> = {
  ...nameSignals('named'),
  namedBearers: ({ named }) => log(named?.bearers ?? 1),
  ...nameSignals('naming'),
};

const inSearchLess =
  (signal: Signal): Signal =>
  (contender, field) =>
    signal(contender, field) * (field.inquiry.isSearch ? GRAPH_IN_SEARCH : 1);

/** The names of the signals, by kind. */
export const SIGNAL_KINDS = {
  words: Object.keys(WORD_SIGNALS),
  meaning: Object.keys(MEANING_SIGNALS),
  names: Object.keys(NAMES),
  graph: Object.keys(GRAPH),
  filing: Object.keys(FILING),
};

export const SIGNAL_NAMES = Object.values(SIGNAL_KINDS).flat();

const SIGNALS = [
  ...[WORD_SIGNALS, MEANING_SIGNALS, NAMES].flatMap((kind) => Object.values(kind)),
  ...Object.values(GRAPH).map(inSearchLess),
  ...Object.values(FILING),
];

/** In the order of `SIGNAL_NAMES`. */
export function signalsOf(contender: Contender, field: Field): Float32Array {
  return new Float32Array(SIGNALS.map((signal) => signal(contender, field)));
}
