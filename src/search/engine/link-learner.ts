import { pacer, Queue } from '../../state/scheduling';
import { hashOf } from '../../text/terms';
import { type MeaningOf, modelFor, NEWEST_CHOICES, type Pair } from '../ranking/exercises';
import { DEFAULT_MODEL, type LinkModel } from '../ranking/link-model';
import type { Ranker } from '../ranking/ranker';
import type { Store } from '../store/store';

const KEY = 'links';
const ACCEPTED_KEY = 'accepted';
/** The model is learned again once so many of the notes have changed. */
const STALE = { share: 0.05, least: 5 };

interface Learned {
  /** Of the defaults that it was adapted from. A release with other signals or defaults starts afresh. */
  readonly defaults: number;
  readonly model: LinkModel;
  /** Of the vectors and choices that it was learned with. */
  readonly basis: number;
  /** How many notes have changed since. */
  readonly changes: number;
}

/** Keeps the ranker's model adapted to the vault, from one start to the next. */
export class LinkLearner {
  private readonly turns = new Queue();
  private readonly changed = new Set<string>();

  private constructor(
    private readonly store: Store,
    private readonly ranker: Ranker,
    private accepted: readonly Pair[],
    private learned?: Learned,
  ) {
    if (learned) ranker.model = learned.model;
  }

  static async load(store: Store, ranker: Ranker): Promise<LinkLearner> {
    const stored = (await store.get(KEY)) as Partial<Learned> | undefined;
    const accepted = await store.get(ACCEPTED_KEY);
    const pairs = Array.isArray(accepted) ? accepted.filter(isPair) : [];
    return new LinkLearner(store, ranker, pairs, isUsable(stored) ? stored : undefined);
  }

  /** Only links of Zettels are kept. Those between other notes teach as any link does. */
  async accept(pairs: readonly Pair[]): Promise<void> {
    const { notes } = this.ranker.catalogue;
    const ofZettels = pairs.filter((pair) => pair.some((path) => notes.get(path)?.facts.isZettel));
    if (ofZettels.length === 0) return;
    const distinct = new Map([...this.accepted, ...ofZettels].map((pair) => [pair.join('\n'), pair]));
    this.store.put(ACCEPTED_KEY, (this.accepted = [...distinct.values()].slice(-NEWEST_CHOICES)));
    await this.store.save();
  }

  /** A note that is saved again and again counts once. */
  noteChanges(paths: readonly string[]): void {
    if (!this.learned || this.isStale(this.learned)) return;
    const before = this.changed.size;
    for (const path of paths) this.changed.add(path);
    if (this.changed.size > before)
      this.keep({ ...this.learned, changes: this.learned.changes + this.changed.size - before });
  }

  /** Does nothing while the model is current. Queries are answered meanwhile. `vectors` names those that are ready. */
  learn(dismissed: readonly Pair[], vectors: string, meaningOf: MeaningOf): Promise<void> {
    return this.turns.add(async () => {
      const choices = { accepted: this.accepted, dismissed };
      const basis = hashOf(JSON.stringify([vectors, choices]));
      if (this.learned?.basis === basis && !this.isStale(this.learned)) return;
      const model = (this.ranker.model = await modelFor(this.ranker.catalogue, choices, {
        meaningOf,
        pause: pacer(),
      }));
      this.changed.clear();
      this.keep({ defaults: defaultsHash(), model, basis, changes: 0 });
      await this.store.save();
    });
  }

  private isStale({ changes }: Learned): boolean {
    return changes >= Math.max(STALE.least, this.ranker.catalogue.notes.size * STALE.share);
  }

  private keep(learned: Learned): void {
    this.store.put(KEY, (this.learned = learned));
  }
}

function isPair(stored: unknown): stored is Pair {
  return Array.isArray(stored) && stored.length === 2 && stored.every((path) => typeof path === 'string');
}

function defaultsHash(): number {
  return hashOf(JSON.stringify(DEFAULT_MODEL));
}

function isUsable(stored: Partial<Learned> | undefined): stored is Learned {
  const isWhole = (part: keyof LinkModel): boolean => {
    const weights: unknown = stored?.model?.[part];
    return Array.isArray(weights) && weights.length === DEFAULT_MODEL[part].length && weights.every(Number.isFinite);
  };
  return (
    stored?.defaults === defaultsHash() && Number.isFinite(stored.changes) && isWhole('order') && isWhole('chance')
  );
}
