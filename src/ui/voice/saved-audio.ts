import { type App, Notice } from 'obsidian';
import { timestampOf } from '../../markdown/frontmatter';
import { titleOf } from '../../markdown/paths';
import type { Untranscribed } from '../../voice/listener';
import { textButton } from '../controls';
import { type Services, whenLayoutReady } from '../services';

const NOTICE_MS = 12_000;
const EXTENSIONS = Object.entries({ mp4: 'm4a', ogg: 'ogg', wav: 'wav' });

/** Saves audio as attachments, where `distill-audio` can take it up later. */
export async function saveRecordings(
  app: App,
  recordings: readonly Pick<Untranscribed, 'audio' | 'kept'>[],
): Promise<void> {
  for (const { audio, kept } of recordings) {
    const extension = EXTENSIONS.find(([type]) => audio.type.includes(type))?.[1] ?? 'webm';
    const name = `Recording ${timestampOf(new Date()).replace('T', ' ').replace(':', '.')}.${extension}`;
    const path = await app.fileManager.getAvailablePathForAttachment(name);
    await app.vault.createBinary(path, await audio.arrayBuffer());
    kept?.forget();
    new Notice(`Your speech was not transcribed, so it was saved as “${path}”.`, NOTICE_MS);
  }
}

/** An interview takes up its own leftovers when it opens. Until then, a notice offers them. */
export function offerLeftovers({ app, plugin, keptAudio }: Services): void {
  let notice: Notice | undefined;
  const show = (): void => {
    notice?.hide();
    const [first] = keptAudio.leftovers.value;
    if (!first) return;
    const content = createFragment();
    const advice = `Open the interview “${titleOf(first.interview)}” to transcribe it.`;
    content.createEl('p', { text: `Obsidian closed before some of your speech became text. ${advice}` });
    const buttons = content.createDiv('zi-buttons');
    textButton(buttons, 'Save audio', () => saveRecordings(app, keptAudio.claim()));
    textButton(buttons, 'Discard', () => keptAudio.claim().forEach(({ kept }) => kept.forget()));
    notice = new Notice(content, 0);
  };
  plugin.register(() => notice?.hide());
  // An interview that is open hears of them at the same moment, and goes first.
  plugin.register(keptAudio.leftovers.subscribe(() => queueMicrotask(show)));
  whenLayoutReady(plugin, () => void keptAudio.settled());
}
