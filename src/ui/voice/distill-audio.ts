import { type App, Notice, TFile } from 'obsidian';
import { Run } from '../../app/run';
import { transcribeMemo, transcriptOf } from '../../app/transcribe-memo';
import { clockOf } from '../../text/messages';
import { stayingAwake } from '../../voice/stay-awake';
import { attempt, menuItem, textButton } from '../controls';
import { Picker } from '../picker';
import type { Services } from '../services';
import { lacksWhisper, showWhisperOffer } from './whisper-offer';

const AUDIO = /^(m4a|mp3|wav|webm|ogg|oga|opus|flac|aac|3gp)$/i;
const TITLE = 'Distil a voice memo into Zettels';

export function registerDistillAudio(services: Services, distillNote: (path: string) => Promise<void>): void {
  const { app, plugin } = services;
  const running = new Set<TFile>();

  const distill = async (memo: TFile): Promise<void> => {
    if (!transcriptOf(services.notes, memo) && (await lacksWhisper(services)))
      return offerWhisper(services, () => start(memo));
    if (running.has(memo)) throw new Error(`“${memo.name}” is already being transcribed.`);
    running.add(memo);
    const path = await transcribeWithNotice(services, memo).finally(() => running.delete(memo));
    if (path) await distillNote(path);
  };
  const start = (memo: TFile): void => attempt(() => distill(memo));

  plugin.addCommand({ id: 'distill-audio', name: TITLE, callback: () => attempt(() => chooseMemo(app, start)) });
  plugin.registerEvent(
    app.workspace.on('file-menu', (menu, file) => {
      if (file instanceof TFile && isAudio(file)) menuItem(menu, 'audio-lines', TITLE, () => start(file));
    }),
  );
}

function offerWhisper(services: Services, onReady: () => void): void {
  const content = createFragment();
  const el = content.createDiv();
  // A click on a notice would close it, and hide the download.
  el.addEventListener('click', (event) => event.stopPropagation());
  const notice = new Notice(content, 0);
  const remove = showWhisperOffer(services, el, (isReady) => {
    notice.hide();
    if (isReady) onReady();
  });
  services.plugin.register(() => {
    remove();
    notice.hide();
  });
}

/** Null when the user cancelled. */
async function transcribeWithNotice(services: Services, memo: TFile): Promise<string | null> {
  const run = new Run();
  const doing = `Transcribing “${memo.name}”…`;
  const content = createFragment();
  const line = content.createEl('p', { text: doing });
  textButton(content.createDiv(), 'Cancel', () => run.cancel());
  const notice = new Notice(content, 0);
  try {
    run.progress.subscribe(({ done, total, remarks }) => {
      line.setText(`${doing} ${total ? `${clockOf(done)} of ${clockOf(total)}.` : ''} ${remarks.at(-1) ?? ''}`.trim());
    });
    return await services.runs.carryOut(run, () => stayingAwake(() => transcribeMemo(services, memo, run)));
  } catch (error) {
    if (run.signal.aborted) return null;
    throw error;
  } finally {
    notice.hide();
  }
}

/** The open memo, or else one that the user picks, newest first. */
function chooseMemo(app: App, onChoose: (memo: TFile) => void): void {
  const open = app.workspace.getActiveFile();
  if (open && isAudio(open)) return onChoose(open);
  const memos = app.vault.getFiles().filter(isAudio);
  if (memos.length === 0) throw new Error('This vault has no audio files. Record a memo or add one, and try again.');
  memos.sort((a, b) => b.stat.mtime - a.stat.mtime);
  new Picker(app, { prompt: 'Choose a voice memo', items: memos, nameOf: ({ path }) => path, onPick: onChoose }).open();
}

function isAudio({ extension }: TFile): boolean {
  return AUDIO.test(extension);
}
