import { type App, ConfirmationModal } from 'obsidian';
import type { LiveSearch } from '../../search/live-search';
import type { IndexStatus } from '../../search/search';
import { attempt } from '../controls';

const PAUSED_KEY = 'zettel-interviewer-paused';

export interface IndexActions {
  readonly pause: () => void;
  readonly resume: () => void;
  /** Asks first. */
  readonly rebuild: () => void;
}

export interface IndexAction {
  readonly label: string;
  readonly icon: string;
  run(): void;
}

/** A pause lasts over a restart, on this device only. */
export function indexActions(app: App, search: LiveSearch): IndexActions {
  if (app.loadLocalStorage(PAUSED_KEY)) search.pause();
  return {
    pause: () => {
      app.saveLocalStorage(PAUSED_KEY, true);
      search.pause();
    },
    resume: () => {
      app.saveLocalStorage(PAUSED_KEY, null);
      search.resume();
    },
    rebuild: () =>
      new ConfirmationModal(app)
        .setTitle('Rebuild the search index?')
        .setContent(
          'Every note is read and embedded again. That can take a while, and an embedding service may charge for it. ' +
            'Your notes are not changed.',
        )
        .addButton((button) => button.setButtonText('Rebuild').onClick(() => attempt(() => search.rebuild())))
        .addCancelButton()
        .open(),
  };
}

/** The one thing that the user can do about the index as it stands. */
export function actionFor({ phase, problem }: IndexStatus, actions: IndexActions): IndexAction | undefined {
  if (phase === 'embedding' || phase === 'downloading') return { label: 'Pause', icon: 'pause', run: actions.pause };
  if (phase === 'paused') return { label: 'Resume', icon: 'play', run: actions.resume };
  if (phase === 'current' && problem) return { label: 'Try again', icon: 'rotate-cw', run: actions.resume };
  return undefined;
}
