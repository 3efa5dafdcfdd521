import { type Editor, type Menu, Platform, type TAbstractFile } from 'obsidian';
import { DistilJobs } from '../../app/distil-jobs';
import { Run } from '../../app/run';
import type { Outcome } from '../../app/zettels';
import { withPlainLines } from '../../markdown/lines';
import type { Range } from '../../markdown/regions';
import { sourceOfNote } from '../../synthesis/note-source';
import { counted } from '../../text/messages';
import { menuItem } from '../controls';
import { isNote, onOpenNote, openView, typedNotePath } from '../navigation';
import type { Services } from '../services';
import { SYNTHESIS_ICON, SYNTHESIS_VIEW, SynthesisView } from './synthesis-view';

type Distil = (path: string, editor?: Editor) => Promise<void>;

/** Gives a way to distil a note and show the result. */
export function registerSynthesis(services: Services): Distil {
  const { plugin, app, distiller, interviews } = services;
  const jobs = new DistilJobs(services, distiller, interviews);
  const distil: Distil = async (path, editor) => {
    const selected = editor?.somethingSelected()
      ? sourceOfNote(path, withPlainLines(editor.getValue()), selectionIn(editor))
      : undefined;
    await Promise.all([jobs.start(path, selected), openView(app, SYNTHESIS_VIEW, 'sidebar')]);
  };

  plugin.registerView(SYNTHESIS_VIEW, (leaf) => new SynthesisView(leaf, jobs.jobs, services));
  registerCommand(services, distil);
  showStages(services);
  if (Platform.isDesktopApp) registerDistillCli(services, (path) => jobs.distil(path, new Run()));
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

function registerCommand({ plugin, app }: Services, distil: Distil): void {
  plugin.addCommand({
    id: 'distill-note',
    name: 'Distil note or selection into Zettels',
    icon: SYNTHESIS_ICON,
    checkCallback: onOpenNote(app, ({ path }, editor) => distil(path, editor)),
  });
  const offer = (menu: Menu, file: TAbstractFile | null, editor?: Editor): void => {
    if (!isNote(file)) return;
    const title = editor?.somethingSelected() ? 'Distil selection into Zettels' : 'Distil into Zettels';
    menuItem(menu, SYNTHESIS_ICON, title, () => distil(file.path, editor));
  };
  plugin.registerEvent(app.workspace.on('file-menu', (menu, file) => offer(menu, file)));
  plugin.registerEvent(app.workspace.on('editor-menu', (menu, editor, { file }) => offer(menu, file, editor)));
}

function selectionIn(editor: Editor): Range {
  return { start: editor.posToOffset(editor.getCursor('from')), end: editor.posToOffset(editor.getCursor('to')) };
}

function registerDistillCli({ plugin, app, search }: Services, distil: (path: string) => Promise<Outcome>): void {
  plugin.registerCliHandler(
    `${plugin.manifest.id}:distill`,
    'Turn a note or an interview into linked Zettels',
    { path: { value: '<path>', description: 'The note, from the top of the vault', required: true } },
    async ({ path: typed }) => {
      if (!typed) throw new Error('Name the note to distil, as in path="Notes/Idea.md".');
      const path = typedNotePath(app, typed);
      if (!path)
        throw new Error(`The vault has no Markdown note at “${typed}”. Give its path from the top of the vault.`);
      await search.whenCurrent();
      const { zettels, linkFailure } = await distil(path);
      if (linkFailure) {
        throw new Error(
          `Saved ${counted(zettels.length, 'Zettel')} without links. ${linkFailure} Distil the note again to link them.`,
        );
      }
      return JSON.stringify({ created: zettels.filter(({ isNew }) => isNew).map((zettel) => zettel.path) });
    },
  );
}
