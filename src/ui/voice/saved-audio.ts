import { type App, Notice } from 'obsidian';
import { timestampOf } from '../../markdown/frontmatter';
import type { Untranscribed } from '../../voice/listener';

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
