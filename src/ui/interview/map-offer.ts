import { addToMap, findMap, type Mapping } from '../../app/topic-map';
import type { Outcome } from '../../app/zettels';
import { titleOf } from '../../markdown/paths';
import { onceButton } from '../controls';
import { undoRun } from '../linking/undo';
import { noteLink } from '../navigation';
import type { Services } from '../services';

/** It outlives the panel, which its view may draw anew at any time. */
const mappings = new WeakMap<Outcome['source'], Mapping>();

/** Offers to put an interview's Zettels on a map of its topic. It draws nothing for other sources. */
export function renderMapOffer(parent: HTMLElement, outcome: Outcome, services: Services): void {
  const { source, zettels } = outcome;
  const isInterview = Number.isInteger(services.notes.propertiesOf(source.path).interview);
  const wasAsked = isInterview || source.answers.some(({ thread }) => thread !== undefined);
  if (wasAsked && zettels.some(({ path }) => services.notes.exists(path)))
    draw(parent.createDiv('zi-map-offer zi-buttons'), outcome, services);
}

function draw(el: HTMLElement, outcome: Outcome, services: Services): void {
  const redraw = (): void => {
    draw(el, outcome, services);
    el.querySelector<HTMLElement>('a, button')?.focus();
  };
  const mapping = mappings.get(outcome.source);
  const isUndone = mapping?.runId && mapping.runId === services.history.lastUndone.value?.runId;
  el.empty();
  if (!mapping || isUndone || !services.notes.exists(mapping.path)) {
    const map = findMap(outcome, services.notes);
    onceButton(el, map ? `Add to “${titleOf(map)}”` : 'Make a map of this topic', async () => {
      mappings.set(outcome.source, await addToMap(outcome, services, mapping?.path));
      redraw();
    });
    return;
  }
  const { path, runId } = mapping;
  noteLink(el.createSpan({ text: runId ? 'On the map: ' : 'Already on the map: ' }), services.app, path);
  if (!runId) return;
  onceButton(el, 'Undo the map', async () => {
    await undoRun(services, runId);
    mappings.delete(outcome.source);
    redraw();
  });
}
