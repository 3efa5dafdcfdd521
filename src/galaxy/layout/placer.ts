import type { NeighbourGraph, Search } from '../../search/search';
import { indexById, type Layout, NEIGHBOURS, NO_CLUSTER } from './layout';
import type { KeptLayout } from './layout-store';
import { type Newcomer, newcomersIn, settle } from './settle';

/** The paths of the notes that belong in the galaxy, each with the time of its last change. */
export type NoteTimes = ReadonlyMap<string, number>;

export interface PlacerSources {
  readonly search: Pick<Search, 'status' | 'related' | 'neighbourGraph' | 'whenSearchable'>;
  layOut(graph: NeighbourGraph): Promise<Layout>;
}

/** Up to this many, a query for each note costs less than the whole vault's neighbours. */
const FEW_NEWCOMERS = 40;

/** Decides what a vault's layout needs: nothing, places for some notes, or to be made anew. */
export class Placer {
  /** Notes that came while the galaxy was open. They may be half written, so they settle again as they change. */
  private readonly recent = new Set<string>();
  private askedForMeaning = false;

  constructor(private readonly sources: PlacerSources) {}

  /** Gives back `kept` itself when there is nothing to do. */
  async bringUpToDate(kept: KeptLayout | undefined, notes: NoteTimes): Promise<KeptLayout> {
    const { search } = this.sources;
    const placedAt = Date.now();
    const unplaced = kept ? this.unplaced(kept, notes) : [...notes.keys()];
    const meaningArrived = !kept?.layout.byMeaning && this.hasMeaningArrived();
    if (kept && unplaced.length === 0 && !meaningArrived) return kept;

    await search.whenSearchable();
    const outgrown = !kept || unplaced.length > countClustered(kept.layout, notes);
    if (!outgrown && !meaningArrived && unplaced.length <= FEW_NEWCOMERS) {
      return { layout: settle(kept.layout, await this.lookUp(unplaced)), placedAt };
    }
    const graph = await search.neighbourGraph(NEIGHBOURS);
    const anew = outgrown || (meaningArrived && graph.byMeaning);
    const layout = anew ? await this.sources.layOut(graph) : kept.layout;
    const placed = new Set(layout.ids);
    const waiting = anew ? [...notes.keys()].filter((path) => !placed.has(path)) : unplaced;
    return { layout: settle(layout, newcomersIn(graph, waiting)), placedAt };
  }

  private unplaced({ layout, placedAt }: KeptLayout, notes: NoteTimes): string[] {
    const indices = indexById(layout.ids);
    return [...notes.keys()].filter((path) => {
      const index = indices.get(path);
      if (index === undefined) return true;
      const provisional = layout.clusterOf[index] === NO_CLUSTER || this.recent.has(path);
      return provisional && (notes.get(path) ?? 0) > placedAt;
    });
  }

  /** True once, when the notes have been embedded. */
  private hasMeaningArrived(): boolean {
    const { phase, embedded } = this.sources.search.status.value;
    if (this.askedForMeaning || phase !== 'current' || embedded === 0) return false;
    return (this.askedForMeaning = true);
  }

  private async lookUp(paths: readonly string[]): Promise<Newcomer[]> {
    const newcomers: Newcomer[] = [];
    for (const path of paths) {
      // A note that cannot be read goes on the rim. The index says what is wrong with it.
      const matches = await this.sources.search.related({ path, limit: NEIGHBOURS }).catch(() => []);
      newcomers.push({ id: path, neighbours: matches.map((match) => match.path) });
      this.recent.add(path);
    }
    return newcomers;
  }
}

function countClustered({ ids, clusterOf }: Layout, notes: NoteTimes): number {
  return ids.filter((id, index) => clusterOf[index] !== NO_CLUSTER && notes.has(id)).length;
}
