import { titleOf } from '../markdown/paths';
import type { Link } from '../markdown/related';
import type { ChatModel } from '../models/chat';
import { Observable } from '../state/observable';
import { Queue } from '../state/scheduling';
import type { SynthesisOptions } from '../synthesis/propose';
import type { Draft, Found, Source } from '../synthesis/source';
import { mergeZettel } from './merge-zettel';
import type { AppParts, Writer } from './parts';
import { KeptReviews, type Review } from './review';
import { synthesiseReviewed } from './review-first';
import { Run } from './run';
import { linkAgain, saveDraft, synthesise } from './synthesise';
import { zettelVault } from './zettel-vault';
import type { Outcome, SynthesisParts, ZettelVault } from './zettels';

export interface DistillOptions extends Pick<SynthesisOptions, 'accepted' | 'settled'> {
  /** Set when the user has accepted the offer to do without the language model. */
  readonly builtIn?: boolean;
  /** Show the proposed Zettels first. Left out, the setting decides, or a review that was closed unsaved goes on. */
  readonly review?: boolean;
}

/** Runs syntheses, one at a time for each source. */
export class Distiller {
  /** The paths of the Zettels that the last synthesis wrote. */
  readonly latest = new Observable<readonly string[]>([]);
  /** The last review that waited for the user. */
  readonly review = new Observable<Review | null>(null);
  private readonly vault: ZettelVault;
  private readonly kept: KeptReviews;
  private readonly queues = new Map<string, Queue>();
  /** What a model has already answered for a source whose synthesis then failed. */
  private readonly replies = new Map<string, Map<string, Found>>();
  /** Kept so that links which come late are undone with their Zettels. */
  private readonly writers = new WeakMap<Outcome, Writer>();
  private readonly undoneRuns = new Set<string>();

  constructor(private readonly parts: AppParts) {
    this.vault = zettelVault(parts);
    this.kept = new KeptReviews(parts.device);
    parts.history.lastUndone.subscribe((undone) => undone && this.undoneRuns.add(undone.runId));
  }

  wasUndone({ runId }: Outcome): boolean {
    return this.undoneRuns.has(runId);
  }

  /** Whether a review of this source was closed unsaved. */
  hasReview(path: string): boolean {
    return (this.kept.of(path)?.proposals.length ?? 0) > 0;
  }

  distill(source: Source, run: Run, options: DistillOptions = {}): Promise<Outcome> {
    return this.withModel(source, options, async (model) => {
      const replies = this.replies.get(source.path) ?? new Map<string, Found>();
      this.replies.set(source.path, replies);
      const parts = this.writing(`the Zettels from “${titleOf(source.path)}”`);
      const given = { ...run, ...options, model, replies };
      const reviewing = {
        kept: this.kept,
        show: (review: Review) => this.review.set(review),
        cancel: () => run.cancel(),
      };
      const isReviewed = options.review ?? (this.parts.settings.value.reviewFirst || this.hasReview(source.path));
      const declined = this.kept.of(source.path)?.declined ?? [];
      const outcome = await (isReviewed
        ? synthesiseReviewed(source, parts, given, reviewing)
        : synthesise(source, parts, { ...given, settled: [...(options.settled ?? []), ...declined] }));
      this.replies.delete(source.path);
      this.writers.set(outcome, parts.writer);
      if (outcome.zettels.length > 0) this.latest.set(outcome.zettels.map(({ path }) => path));
      return outcome;
    });
  }

  /** Tries again to link the Zettels of an outcome that has a `linkFailure`. */
  link(outcome: Outcome, options: DistillOptions = {}): Promise<Outcome> {
    return this.parts.runs.carryOut(new Run(), (run) =>
      this.withModel(outcome.source, options, async (model) => {
        const parts = this.writing('the linking of Zettels', this.writers.get(outcome));
        const linked = await linkAgain(outcome, parts, { ...run, model });
        this.writers.set(linked, parts.writer);
        return linked;
      }),
    );
  }

  save(draft: Draft, source: Source, links: readonly Link[]): Promise<Outcome> {
    return this.inTurn(source, () => saveDraft(draft, source, links, this.writing(`the saving of “${draft.title}”`)));
  }

  /** Moves what is new in a Zettel to the note that it restates. Gives the id of the run. */
  merge(path: string, into: string, source: Source): Promise<string> {
    return this.inTurn(source, async () => {
      const parts = this.writing(`the addition to “${titleOf(into)}”`);
      await mergeZettel(path, into, source.path, parts);
      return parts.writer.id;
    });
  }

  private writing(label: string, writer = this.parts.history.begin(label)): SynthesisParts {
    return { vault: this.vault, search: this.parts.search, writer };
  }

  /** Zettels repeat their source's words and are ordinary notes, which a service may be shown. So the user is asked. */
  private withModel<T>(
    source: Source,
    { builtIn }: DistillOptions,
    work: (model: ChatModel | null) => Promise<T>,
  ): Promise<T> {
    const { models, gate } = this.parts;
    return this.inTurn(source, async () => {
      if (builtIn) return work(null);
      const model = models.chat('synthesis');
      const otherwise = 'The built-in synthesis works on this device, but its Zettels will not be excluded.';
      if (model ?? models.remoteEmbedder())
        await gate.insist([source.path], `it is never sent to a model. ${otherwise}`);
      return work(model);
    });
  }

  private inTurn<T>({ path }: Source, work: () => Promise<T>): Promise<T> {
    const queue = this.queues.get(path) ?? new Queue();
    this.queues.set(path, queue);
    return queue.add(work);
  }
}
