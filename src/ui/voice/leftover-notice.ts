import { Notice } from 'obsidian';
import { titleOf } from '../../markdown/paths';
import type { Leftover } from '../../voice/kept-audio';
import { textButton } from '../controls';
import { INTERVIEW_VIEW, InterviewView } from '../interview/interview-view';
import { openView } from '../navigation';
import { type Services, whenLayoutReady } from '../services';
import { saveRecordings } from './saved-audio';

/** An interview takes up its own leftovers when it opens. Until then a notice offers them, an interview at a time. */
export function offerLeftovers(services: Services): void {
  const { plugin, keptAudio } = services;
  let notice: Notice | undefined;
  const show = (): void => {
    notice?.hide();
    const [first] = keptAudio.leftovers.value;
    if (first) notice = new Notice(offerFor(services, first.interview), 0);
  };
  plugin.register(() => notice?.hide());
  // An interview that is open hears of them at the same moment, and goes first.
  plugin.register(keptAudio.leftovers.subscribe(() => queueMicrotask(show)));
  whenLayoutReady(plugin, () => void keptAudio.settled());
}

function offerFor({ app, notes, keptAudio }: Services, path: string): DocumentFragment {
  const claim = (): Leftover[] => keptAudio.claim(({ interview }) => interview === path);
  const open = async (): Promise<void> => {
    const view = await openView(app, INTERVIEW_VIEW, 'sidebar');
    if (view instanceof InterviewView) await view.resume(path);
  };
  const content = createFragment();
  content.createEl('p', { text: `Obsidian closed before some of your speech in “${titleOf(path)}” became text.` });
  const buttons = content.createDiv('zi-buttons');
  if (notes.exists(path)) textButton(buttons, 'Open interview', open, 'mod-cta');
  textButton(buttons, 'Save audio', () => saveRecordings(app, claim()));
  textButton(buttons, 'Discard', () => claim().forEach(({ kept }) => kept.forget()));
  return content;
}
