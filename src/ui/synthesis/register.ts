import { type Editor, type Menu, Notice, Platform, type TAbstractFile, TFile } from 'obsidian';
import { DistilJobs, type DistilRequest } from '../../app/distil-jobs';
import { Run } from '../../app/run';
import type { Outcome } from '../../app/zettels';
import { withPlainLines } from '../../markdown/lines';
import { heldBackReason, whyNoZettels } from '../../synthesis/drafts';
import { counted } from '../../text/messages';
import { isTextFile } from '../../vault/decode';
import { menuItem } from '../controls';
import { isNote, onOpenNote, openView, typedNotePath } from '../navigation';
import { closingOnUnload, type Services } from '../services';
import { ReviewModal } from './review-modal';
import { SpeakersModal } from './speakers-modal';
import { SYNTHESIS_ICON, SYNTHESIS_VIEW, SynthesisView } from './synthesis-view';

type Distil = (path: string, request?: DistilRequest) => Promise<void>;

/** Gives a way to distil a note and show the result. */
export function registerSynthesis(services: Services): Distil {
  const { plugin, app, distiller, interviews } = services;
  const jobs = new DistilJobs(services, distiller, interviews);
  const distil: Distil = async (path, request) => {
    await Promise.all([jobs.start(path, request), openView(app, SYNTHESIS_VIEW, 'sidebar')]);
  };

  plugin.registerView(SYNTHESIS_VIEW, (leaf) => new SynthesisView(leaf, jobs, services));
  plugin.register(
    distiller.review.subscribe((review) => review && closingOnUnload(plugin, new ReviewModal(app, review)).open()),
  );
  registerCommands(services, jobs, distil);
  registerMenus(services, distil);
  showStages(services);
  if (Platform.isDesktopApp) registerDistillCli(services, (path, request) => jobs.distil(path, new Run(), request));
  return distil;
}

/** Each run that tells its stage has a place in the status bar. */
function showStages({ plugin, runs }: Services): void {
  const items = new Map<Run, HTMLElement>();
  const show = (run: Run): void => {
    const { stage } = run.progress.value;
    if (!stage || !runs.active.value.includes(run)) return;
    if (!items.has(run)) items.set(run, plugin.addStatusBarItem());
    items.get(run)?.setText(stage);
  };
  runs.active.subscribe((now, before) => {
    for (const run of now.filter((one) => !before.includes(one))) run.progress.subscribe(() => show(run));
    for (const run of before.filter((one) => !now.includes(one))) {
      items.get(run)?.remove();
      items.delete(run);
    }
  });
}

function registerCommands({ plugin, app }: Services, jobs: DistilJobs, distil: Distil): void {
  const add = (id: string, name: string, action: (path: string, request: DistilRequest) => unknown): void => {
    const checkCallback = onOpenNote(
      app,
      ({ path }, editor) => action(path, { selection: selectionIn(editor) }),
      canDistil,
    );
    plugin.addCommand({ id, name, icon: SYNTHESIS_ICON, checkCallback });
  };
  add('distill-note', 'Distil note or selection into Zettels', distil);
  add('distill-note-review', 'Distil note or selection, and review first', (path, request) =>
    distil(path, { ...request, review: true }),
  );
  add('distill-by-speaker', 'Distil transcript by speaker', async (path, request) => {
    const speakers = await jobs.speakersIn(path);
    if (speakers.length === 0) return new Notice('This note names no speakers, so all of it counts as yours.');
    return closingOnUnload(
      plugin,
      new SpeakersModal(app, speakers, (choice) => distil(path, { ...request, ...choice })),
    ).open();
  });
}

function registerMenus({ plugin, app, settings }: Services, distil: Distil): void {
  const offer = (menu: Menu, file: TAbstractFile | null, editor?: Editor): void => {
    if (!canDistil(file)) return;
    const title = editor?.somethingSelected() ? 'Distil selection into Zettels' : 'Distil into Zettels';
    menuItem(menu, SYNTHESIS_ICON, title, () => distil(file.path, { selection: selectionIn(editor) }));
    if (settings.value.reviewFirst) return;
    menuItem(menu, 'list-checks', 'Distil and review first', () =>
      distil(file.path, { selection: selectionIn(editor), review: true }),
    );
  };
  plugin.registerEvent(app.workspace.on('file-menu', (menu, file) => offer(menu, file)));
  plugin.registerEvent(app.workspace.on('editor-menu', (menu, editor, { file }) => offer(menu, file, editor)));
}

function canDistil(file: TAbstractFile | null): file is TFile {
  return (file instanceof TFile && isTextFile(file.path)) || isNote(file);
}

function selectionIn(editor?: Editor): DistilRequest['selection'] {
  if (!editor?.somethingSelected()) return undefined;
  const [start = 0, end = 0] = (['from', 'to'] as const).map((side) => editor.posToOffset(editor.getCursor(side)));
  return { text: withPlainLines(editor.getValue()), range: { start, end } };
}

function registerDistillCli(
  { plugin, app, search }: Services,
  distil: (path: string, request: DistilRequest) => Promise<Outcome>,
): void {
  plugin.registerCliHandler(
    `${plugin.manifest.id}:distill`,
    'Turn a note, a transcript or an interview into linked Zettels',
    {
      path: {
        value: '<path>',
        description: 'The note, or a .txt, .vtt or .srt file, from the top of the vault',
        required: true,
      },
      speaker: { value: '<name>', description: 'Distil this speaker alone' },
      me: { value: '<name>', description: 'The speaker who is you' },
    },
    async ({ path: typed, speaker, me }) => {
      if (!typed) throw new Error('Name the note to distil, as in path="Notes/Idea.md".');
      const path = typedNotePath(app, typed, canDistil);
      if (!path)
        throw new Error(
          `The vault has no Markdown note at “${typed}”, and no .txt, .vtt or .srt file. Give its path from the top of the vault.`,
        );
      await search.whenCurrent();
      return reportOf(await distil(path, { only: speaker, me, review: false }));
    },
  );
}

function reportOf({ zettels, heldBack, linkFailure, source }: Outcome): string {
  if (linkFailure) {
    throw new Error(
      `Saved ${counted(zettels.length, 'Zettel')} without links. ${linkFailure} Distil the note again to link them.`,
    );
  }
  return JSON.stringify({
    created: zettels.filter(({ isNew }) => isNew).map((zettel) => zettel.path),
    heldBack: heldBack.map((draft) => ({
      title: draft.title,
      body: draft.body,
      reason: heldBackReason(draft, source),
    })),
    message: zettels.length === 0 ? whyNoZettels(source, heldBack) : undefined,
  });
}
