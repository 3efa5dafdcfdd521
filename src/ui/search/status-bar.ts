import { Notice, type Plugin, setIcon, setTooltip } from 'obsidian';
import type { IndexStatus, Search } from '../../search/search';
import { counted } from '../../text/messages';
import { iconButton } from '../controls';
import { actionFor, type IndexActions } from './index-actions';

/** Saving a note is indexed in less than this, and should not make the bar flicker. */
const QUIET_MS = 1000;

/** Shows the index's progress or trouble, and is hidden when there is neither. */
export function addStatusBar(plugin: Plugin, search: Search, actions: IndexActions): void {
  const item = plugin.addStatusBarItem();
  item.addClass('zi-index-status');
  item.hide();
  const label = item.createSpan();
  const button = iconButton(item, 'pause', 'Pause', () => actionFor(search.status.value, actions)?.run());
  let reveal: number | undefined;

  const render = (status: IndexStatus): void => {
    const isTroubled = status.phase === 'current' && status.problem !== undefined;
    if (status.phase === 'current' && !isTroubled) {
      window.clearTimeout(reveal);
      reveal = undefined;
      return item.hide();
    }
    reveal ??= window.setTimeout(() => item.show(), QUIET_MS);
    label.setText(isTroubled ? 'Search needs attention' : statusText(status));
    setTooltip(item, status.problem ?? 'Zettel Interviewer’s search index', { placement: 'top' });
    const action = actionFor(status, actions);
    button.toggle(action !== undefined);
    if (!action || button.dataset.icon === action.icon) return;
    button.dataset.icon = action.icon;
    setIcon(button, action.icon);
    setTooltip(button, action.label, { placement: 'top' });
  };
  plugin.register(search.status.subscribe(render));
  plugin.register(() => window.clearTimeout(reveal));
}

const [MINUTE, HOUR] = [60, 3600];

function timeLeft(seconds: number): string {
  if (seconds < MINUTE) return 'under a minute left';
  if (seconds < 1.5 * HOUR) return `${Math.round(seconds / MINUTE)} min left`;
  return `${Math.round(seconds / HOUR)} h left`;
}

/** What the index is doing, in a few words. */
export function statusText({ phase, progress, secondsLeft, refining, notes, embedded }: IndexStatus): string {
  const percent = `${Math.floor(progress * 100)}%`;
  switch (phase) {
    case 'starting':
      return 'Opening the index';
    case 'reading':
      return `Reading notes ${percent}`;
    case 'downloading':
      return progress < 1 ? `Downloading the model ${percent}` : 'Starting the model';
    case 'embedding':
      return `Embedding ${refining ? 'the rest of long notes' : 'notes'} ${percent}${secondsLeft === undefined ? '' : `, ${timeLeft(secondsLeft)}`}`;
    case 'paused':
      return progress < 1 ? `Embedding paused at ${percent}` : 'Embedding paused';
    case 'current':
      if (embedded === 0) return `${counted(notes, 'note')} searched by keywords`;
      if (embedded === notes) return `${counted(notes, 'note')} searched by keywords and meaning`;
      return `${counted(notes, 'note')} searched by keywords, ${embedded.toLocaleString('en')} also by meaning`;
  }
}

/** Says when a model that has just been downloaded is at work, since its progress then disappears. */
export function announceModelReady(plugin: Plugin, search: Search): void {
  let isAwaited = false;
  plugin.register(
    search.status.subscribe(({ phase, embedded, problem }) => {
      if (phase === 'downloading') isAwaited = true;
      if (!isAwaited || phase !== 'current') return;
      isAwaited = false;
      if (embedded > 0 && !problem) new Notice('Search by meaning is ready.');
    }),
  );
}
