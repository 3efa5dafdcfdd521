import type { Editor, Menu, SettingDefinitionItem, TAbstractFile, TFile } from 'obsidian';
import { isInterview } from '../../interview/interview-note';
import { attempt, menuItem } from '../controls';
import { isNote, onOpenNote, openView } from '../navigation';
import { type Services, whenLayoutReady } from '../services';
import { INTERVIEW_ICON, INTERVIEW_VIEW, InterviewView } from './interview-view';
import { interviewSettings } from './settings-section';

export function registerInterview(services: Services): SettingDefinitionItem[] {
  const { plugin, app, notes } = services;
  const inView = (work: (view: InterviewView) => unknown): void =>
    attempt(async () => {
      const view = await openView(app, INTERVIEW_VIEW, 'sidebar');
      if (view instanceof InterviewView) await work(view);
    });
  const open = (): void => inView((view) => view.focus());
  const startAnew = (view: InterviewView): void => {
    view.showStart();
    view.focus();
  };
  const talkAbout = (file: TFile, editor?: Editor): void => {
    const selection = editor?.getSelection().trim() || undefined;
    inView(async (view) =>
      isInterview(await notes.read(file.path))
        ? view.resume(file.path)
        : view.start(file.basename, file.path, selection),
    );
  };
  const addMenuItem = (menu: Menu, file: TAbstractFile | null, editor?: Editor): void => {
    if (!isNote(file)) return;
    const title = editor?.somethingSelected() ? 'Interview me about the selection' : 'Interview me about this note';
    menuItem(menu, INTERVIEW_ICON, title, () => talkAbout(file, editor));
  };

  plugin.registerView(INTERVIEW_VIEW, (leaf) => new InterviewView(leaf, services));
  plugin.addRibbonIcon(INTERVIEW_ICON, 'Open interview', open);
  plugin.addCommand({ id: 'open-interview', name: 'Open interview', icon: INTERVIEW_ICON, callback: open });
  plugin.addCommand({
    id: 'new-interview',
    name: 'Start a new interview',
    icon: 'message-square-plus',
    callback: () => inView(startAnew),
  });
  plugin.addCommand({
    id: 'toggle-voice',
    name: 'Start or stop the microphone',
    icon: 'mic',
    callback: () => inView((view) => view.toggleVoice()),
  });
  plugin.addCommand({
    id: 'interview-about-note',
    name: 'Interview me about this note or selection',
    icon: INTERVIEW_ICON,
    checkCallback: onOpenNote(app, talkAbout),
  });
  plugin.registerEvent(app.workspace.on('file-menu', (menu, file) => addMenuItem(menu, file)));
  plugin.registerEvent(app.workspace.on('editor-menu', (menu, editor, { file }) => addMenuItem(menu, file, editor)));
  whenLayoutReady(plugin, () => {
    followNotes(services);
    attempt(() => services.interviews.resumeUnfinished());
  });
  return interviewSettings(services);
}

/** Keeps open conversations in step with their notes. Call it once the layout is ready. */
function followNotes({ plugin, app: { vault }, history, interviews }: Services): void {
  plugin.registerEvent(vault.on('modify', (file) => interviews.changed(file, 'modified')));
  plugin.registerEvent(vault.on('delete', (file) => interviews.changed(file, 'deleted')));
  plugin.registerEvent(vault.on('rename', (file, oldPath) => interviews.memory.rename(oldPath, file.path)));
  plugin.register(history.lastUndone.subscribe((undone) => attempt(() => interviews.forget(undone?.removed ?? []))));
}
