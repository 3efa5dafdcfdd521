import type { PlainNote } from '../search/ranking/keyword-graph';
import { messageOf } from '../text/messages';
import type { GalaxyLink } from './chart';
import { matcherFor } from './finder';
import { Galaxy } from './galaxy';
import { layOut } from './layout/lay-out';
import type { OpenEvent } from './overlay/card';
import { Frame } from './overlay/frame';

export interface PlainGalaxy {
  readonly notes: readonly PlainNote[];
  /** A link to an unknown id is left out. */
  readonly links: readonly GalaxyLink[];
  readonly onOpen: (id: string, event: OpenEvent) => void;
}

export interface MountedGalaxy {
  dispose(): void;
}

const SEARCHED_LENGTH = 2000;

/** Fills `parent` with a galaxy of notes that have no index, placed by the words that they share. */
export function mountGalaxy(parent: HTMLElement, { notes, links, onOpen }: PlainGalaxy): MountedGalaxy {
  const byId = new Map(notes.map((note) => [note.id, note]));
  const closed = new AbortController();
  const frame = new Frame(parent);
  const galaxy = Galaxy.in(frame, {
    titleOf: (id) => byId.get(id)?.title ?? '',
    excerptOf: async (id) => byId.get(id)?.text ?? '',
    findRelated: async (query) => {
      const matches = matcherFor(query);
      return notes.filter(({ text }) => matches(text.slice(0, SEARCHED_LENGTH))).map(({ id }) => id);
    },
    open: onOpen,
  });
  if (galaxy) {
    if (notes.length === 0) frame.say('There are no notes to show.');
    galaxy.setLinks(links);
    layOut({ notes: [...byId.values()] }, (forming) => galaxy.showForming(forming), closed.signal)
      .then((layout) => galaxy.show(layout))
      .catch((error: unknown) => frame.say(`The galaxy could not be laid out. ${messageOf(error)}`))
      .finally(() => frame.setProgress(1));
  }
  return {
    dispose(): void {
      closed.abort();
      galaxy?.dispose();
      frame.root.remove();
    },
  };
}
