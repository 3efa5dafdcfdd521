import * as z from 'zod/mini';
import { type Link, RELATIONS } from '../markdown/related';
import type { Draft, Source } from '../synthesis/source';
import type { Device } from './parts';

/** A Zettel that waits for the user's word. */
export interface Proposed {
  /** The path that it would get. The other proposals link to it by this. */
  readonly id: string;
  readonly original: Draft;
  readonly draft: Draft;
  readonly links: readonly (Link & { readonly isTicked: boolean })[];
  readonly isTicked: boolean;
  readonly isHeldBack: boolean;
  /** The id of the proposal that it was merged into. */
  readonly mergedInto?: string;
}

const STORAGE_KEY = 'zettel-interviewer-reviews';
const REVIEW_VERSION = 1;
const MOST_KEPT = 10;

const draftSchema = z.object({
  title: z.string(),
  body: z.string(),
  tags: z.array(z.string()),
  quotes: z.array(z.string()),
});
const linkSchema = z.object({
  target: z.string(),
  relation: z.enum(RELATIONS),
  reason: z.string(),
  title: z.optional(z.string()),
  isTicked: z.boolean(),
});
const proposedSchema = z.object({
  id: z.string(),
  original: draftSchema,
  draft: draftSchema,
  links: z.array(linkSchema),
  isTicked: z.boolean(),
  isHeldBack: z.boolean(),
  mergedInto: z.optional(z.string()),
});
const storedSchema = z.object({
  version: z.literal(REVIEW_VERSION),
  reviews: z.array(
    z.object({
      path: z.string(),
      basis: z.string(),
      proposals: z.array(proposedSchema),
      declined: z.optional(z.array(draftSchema)),
    }),
  ),
});

/** What is left of a source's reviews. `basis` tells what the proposals were made from. */
export interface KeptReview {
  readonly path: string;
  readonly basis: string;
  /** Those of a review that was closed unsaved. */
  readonly proposals: readonly Proposed[];
  /** What the user unticked in a review that was saved. It is not written unasked later. */
  readonly declined?: readonly Draft[];
}

/** Unsaved reviews and declined Zettels, which stay on this device. */
export class KeptReviews {
  constructor(private readonly device: Pick<Device, 'load' | 'save'>) {}

  of(path: string): KeptReview | undefined {
    return this.all().find((review) => review.path === path);
  }

  set(path: string, review: Omit<KeptReview, 'path'>): void {
    const others = this.all().filter((other) => other.path !== path);
    const isEmpty = review.proposals.length === 0 && !review.declined?.length;
    const reviews = [...(isEmpty ? [] : [{ path, ...review }]), ...others].slice(0, MOST_KEPT);
    this.device.save(STORAGE_KEY, reviews.length > 0 ? { version: REVIEW_VERSION, reviews } : null);
  }

  private all(): readonly KeptReview[] {
    return storedSchema.safeParse(this.device.load(STORAGE_KEY)).data?.reviews ?? [];
  }
}

/** The proposals of one run, as the user changes them. Every change is kept at once. */
export class Review {
  /** True if the user saves, and false if they close it. */
  readonly verdict: Promise<boolean>;
  private settle: (isSaved: boolean) => void = () => undefined;
  private all: readonly Proposed[];

  constructor(
    readonly source: Source,
    proposals: readonly Proposed[],
    private readonly keep: (proposals: readonly Proposed[] | undefined) => void,
    /** Why the proposals have no links. */
    readonly linkFailure?: string,
  ) {
    this.verdict = new Promise((resolve) => (this.settle = resolve));
    this.all = proposals;
    keep(proposals);
  }

  get proposals(): readonly Proposed[] {
    return this.all.filter(({ mergedInto }) => mergedInto === undefined);
  }

  change(id: string, change: (proposed: Proposed) => Partial<Proposed>): void {
    this.all = this.all.map((proposed) => (proposed.id === id ? { ...proposed, ...change(proposed) } : proposed));
    this.keep(this.all);
  }

  /** The other keeps its title, and gains the words, tags, quotes and links of this one. */
  merge(id: string, into: string): void {
    const from = this.proposals.find((proposed) => proposed.id === id);
    if (!from || id === into) return;
    const both = <T>(a: readonly T[], b: readonly T[]): T[] => [...new Set([...a, ...b])];
    this.change(into, ({ draft, links }) => ({
      isTicked: true,
      draft: {
        ...draft,
        body: `${draft.body}\n\n${from.draft.body}`,
        tags: both(draft.tags, from.draft.tags),
        quotes: both(draft.quotes, from.draft.quotes),
      },
      links: [...links, ...from.links],
    }));
    this.change(id, () => ({ mergedInto: into }));
    for (const other of this.proposals) {
      const links = other.links.map((link) => (link.target === id ? { ...link, target: into } : link));
      const isFirst = ({ target }: Link, at: number): boolean =>
        target !== other.id && links.findIndex((link) => link.target === target) === at;
      this.change(other.id, () => ({ links: links.filter(isFirst) }));
    }
  }

  save(): void {
    this.settle(true);
  }

  close(): void {
    this.settle(false);
  }

  /** Closes it, and forgets the changes. */
  discard(): void {
    this.keep(undefined);
    this.close();
  }
}
