import { MODEL_MEGABYTES } from '../../search/device/model-files';
import type { Unsubscribe } from '../../state/observable';
import { textButton } from '../controls';
import type { Services } from '../services';
import { statusText } from './status-bar';

/**
 * A line that offers the on-device model, then shows its progress or its trouble. It is hidden once search by meaning
 * works. Call the result when the view closes.
 */
export function renderModelOffer(
  el: HTMLElement,
  { settings, search }: Pick<Services, 'settings' | 'search'>,
): Unsubscribe {
  const line = el.createDiv({ cls: 'zi-model-offer zi-muted' });
  const text = line.createSpan();
  const bar = line.createEl('progress', { attr: { 'aria-label': 'Progress of search by meaning' } });
  const download = textButton(line, `Download (${MODEL_MEGABYTES} MB)`, () =>
    settings.update({ embeddingProvider: 'device' }),
  );
  const retry = textButton(line, 'Try again', () => search.resume());
  let hasWorked = false;

  const render = (): void => {
    const status = search.status.value;
    const isOffered = settings.value.embeddingProvider === 'none';
    const problem = isOffered ? undefined : status.problem;
    // Once it has worked, the short wait after each edit is not worth a line that comes and goes.
    hasWorked = !isOffered && status.embedded > 0 && (hasWorked || status.embedded >= status.notes - 1);
    const isBusy = !isOffered && !problem && !hasWorked && ['downloading', 'embedding'].includes(status.phase);

    line.toggle(isOffered || isBusy || problem !== undefined);
    text.setText(
      isOffered ? 'A small model on this device can also search by meaning.' : (problem ?? statusText(status)),
    );
    bar.toggle(isBusy);
    bar.value = status.progress;
    download.toggle(isOffered);
    retry.toggle(problem !== undefined);
  };
  render();
  const subscriptions = [settings.subscribe(render), search.status.subscribe(render)];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}
