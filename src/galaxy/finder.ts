import { counted } from '../text/messages';
import type { Chart } from './chart';
import { membersOf } from './layout/layout';
import { LIGHT } from './lighting';
import type { Scenery } from './overlay/labels';
import { type Result, SearchBox } from './overlay/search-box';

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** Whether a text holds every word of the query, whatever their case and accents. */
export function matcherFor(query: string): (text: string) => boolean {
  const words = folded(query).split(/\s+/);
  return (text) => {
    const plain = folded(text);
    return words.every((word) => plain.includes(word));
  };
}

/** The notes whose titles match. The shortest title, and so the closest match, comes first. */
export function findByTitle({ ids, titles }: Chart, query: string): string[] {
  const matches = matcherFor(query);
  return ids
    .map((id, star) => ({ id, title: titles[star] ?? '' }))
    .filter(({ title }) => matches(title))
    .sort((a, b) => a.title.length - b.title.length)
    .map(({ id }) => id);
}

/** The galaxy, as the search sees it. */
export interface Searched {
  scenery(): Scenery;
  passesFilter(id: string): boolean;
  /** Notes that are about the query, whatever their titles. */
  findRelated?: (query: string) => Promise<readonly string[]>;
  light(ids: readonly string[] | undefined): void;
  select(id: string): void;
  visitCluster(cluster: number): void;
  openSelected(event: KeyboardEvent): void;
}

const MOST_NOTES_LISTED = 12;
const PAUSE_MS = 400;

/** Searches as the user types: titles and cluster names at once, and the notes' text after a pause. */
export class Finder {
  private readonly box: SearchBox;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    parent: HTMLElement,
    private readonly galaxy: Searched,
  ) {
    this.box = new SearchBox(parent, {
      search: (query) => this.search(query),
      confirm: (event) => galaxy.openSelected(event),
    });
  }

  focus(): void {
    this.box.input.focus();
  }

  clear(): void {
    this.stop();
    this.box.input.value = '';
  }

  private stop(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
  }

  private search(query: string): void {
    this.stop();
    const titled = query ? findByTitle(this.galaxy.scenery().chart, query) : [];
    this.present(query, titled);
    if (query) this.pause = setTimeout(() => void this.widen(query, titled), PAUSE_MS);
  }

  private async widen(query: string, titled: readonly string[]): Promise<void> {
    const { pause } = this;
    // The matching titles are listed already, and the index reports its own failures.
    const related = (await this.galaxy.findRelated?.(query).catch(() => [])) ?? [];
    const found = [...new Set([...titled, ...related])];
    if (pause === this.pause && found.length > titled.length) this.present(query, found);
  }

  private present(query: string, found: readonly string[]): void {
    const { galaxy } = this;
    const { titles, starOf } = galaxy.scenery().chart;
    const ids = found.filter((id) => starOf.has(id) && galaxy.passesFilter(id));
    galaxy.light(query ? ids : undefined);
    const notes = ids.slice(0, MOST_NOTES_LISTED).map((id) => ({
      text: titles[starOf.get(id) ?? -1] ?? '',
      choose: (): void => {
        this.stop();
        galaxy.select(id);
      },
    }));
    this.box.list([...notes, ...this.clustersMatching(query)]);
  }

  private clustersMatching(query: string): Result[] {
    const { layout, lights } = this.galaxy.scenery();
    const matches = matcherFor(query);
    return membersOf(layout.clusterOf).flatMap((members, index) => {
      const cluster = layout.clusters[index];
      const size = members.filter((star) => lights[star] !== LIGHT.filteredOut).length;
      if (!cluster?.name || size === 0 || !matches(cluster.name)) return [];
      const choose = (): void => this.galaxy.visitCluster(index);
      return { text: cluster.name, detail: counted(size, 'note'), hue: cluster.hue, choose };
    });
  }
}
