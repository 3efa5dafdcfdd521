import { Component, debounce, DropdownComponent, normalizePath, Platform, TFile, Vault } from 'obsidian';
import type { OpenThread } from '../../app/interviews';
import type { VaultFile } from '../../app/parts';
import { topicFromName } from '../../interview/interview-note';
import { PERSONAS } from '../../interview/personas';
import { suggestTopics } from '../../interview/topics';
import { wordingOf } from '../../markdown/prose';
import type { Settings } from '../../settings/settings';
import { attempt, isSendKey, textButton } from '../controls';
import { renderModelOffer } from '../search/model-offer';
import type { Services } from '../services';
import { LENGTHS } from './settings-section';
import { renderWelcome } from './welcome';

const INTERVIEWS_SHOWN = 8;
const THREADS_SHOWN = 5;
const REFRESH_MS = 1500;
const STATUS_NAMES: Partial<Record<string, string>> = {
  completed: 'Finished',
  processing: 'Making Zettels',
  failed: 'Needs a retry',
};

export interface StartActions {
  start(topic: string, about?: string): Promise<void>;
  takeUp(open: OpenThread): Promise<void>;
  resume(path: string): Promise<void>;
}

/** The empty sidebar: a topic box, loose ends from the vault, and past interviews. */
export class StartScreen extends Component {
  private readonly input: HTMLInputElement;
  private readonly persona: DropdownComponent;
  private readonly listsEl: HTMLElement;
  private shownLists = '';
  private openThreads: OpenThread[] = [];
  private interviewsShown = INTERVIEWS_SHOWN;

  constructor(
    parent: HTMLElement,
    private readonly services: Services,
    private readonly actions: StartActions,
  ) {
    super();
    const el = parent.createDiv('zi-start');
    const label = el.createEl('label', { cls: 'zi-field' });
    label.createSpan({ cls: 'zi-heading', text: 'What do you want to think through?' });
    this.input = label.createEl('input', {
      type: 'text',
      cls: 'zi-topic-input',
      attr: { dir: 'auto', placeholder: 'A topic, a hunch or a question' },
    });

    const row = el.createDiv('zi-buttons');
    this.persona = new DropdownComponent(row).onChange((persona) =>
      attempt(() => services.settings.update({ persona })),
    );
    this.persona.selectEl.setAttr('aria-label', 'Persona');
    new DropdownComponent(row)
      .addOptions(LENGTHS)
      .setValue(services.settings.value.interviewLength)
      .onChange((length) =>
        attempt(() => services.settings.update({ interviewLength: length as Settings['interviewLength'] })),
      )
      .selectEl.setAttr('aria-label', 'Length');
    textButton(row, 'Start', () => this.start(), 'mod-cta');
    this.register(renderWelcome(el, services));
    this.register(renderModelOffer(el, services));
    this.listsEl = el.createDiv('zi-lists');
  }

  override onload(): void {
    const { workspace, metadataCache } = this.services.app;
    const refresh = debounce(() => this.listsEl.isShown() && this.refresh(), REFRESH_MS, true);
    this.register(() => refresh.cancel());
    this.registerEvent(metadataCache.on('resolved', refresh));
    this.registerEvent(workspace.on('active-leaf-change', refresh));
    this.registerDomEvent(this.input, 'keydown', (event) => isSendKey(event) && attempt(() => this.start()));
    this.refresh();
  }

  focus(): void {
    if (!Platform.isPhone) this.input.focus();
  }

  private start(): Promise<void> {
    return this.actions.start(this.input.value.trim());
  }

  private refresh(): void {
    this.drawLists();
    attempt(async () => {
      const open = (await this.services.interviews.openThreads()).slice(0, THREADS_SHOWN);
      if (JSON.stringify(open) === JSON.stringify(this.openThreads)) return;
      this.openThreads = open;
      this.drawLists();
    });
  }

  private drawLists(): void {
    const { services } = this;
    const { vault, metadataCache } = services.app;
    const past = this.services.interviews.list();
    const { resolvedLinks, unresolvedLinks } = metadataCache;
    const isSuggestible = (path: string): boolean => services.exclusions.isSuggestible(path);
    const covered = new Set(past.map(({ path }) => topicFromName(path)));
    const topics = suggestTopics(
      { notes: vault.getMarkdownFiles(), resolvedLinks, unresolvedLinks, isSuggestible },
      covered,
    );
    const recent = past
      .slice(0, this.interviewsShown)
      .map((file) => ({ path: file.path, detail: this.describe(file) }));
    const personas = personaOptions(services);

    // Drawing the same lists again would take the focus from them.
    const lists = JSON.stringify([topics, recent, personas, this.openThreads]);
    if (lists === this.shownLists) return;
    this.shownLists = lists;
    this.persona.selectEl.empty();
    this.persona.addOptions(personas).setValue(chosenPersona(services));
    this.listsEl.empty();

    if (this.openThreads.length > 0) this.heading('Threads you left open');
    for (const open of this.openThreads)
      this.item('zi-left-open', wordingOf(open.thread.title), open.topic, () => this.actions.takeUp(open));
    if (recent.length > 0) this.heading('Past interviews');
    for (const { path, detail } of recent)
      this.item('zi-past', topicFromName(path), detail, () => this.actions.resume(path));
    if (past.length > recent.length) {
      textButton(this.listsEl, 'Show older', () => {
        this.interviewsShown *= 4;
        this.drawLists();
      });
    }
    if (topics.length > 0) this.heading('Loose ends in your vault');
    for (const { title, why, path } of topics)
      this.item('zi-suggested', title, why, () => this.actions.start(title, path));
  }

  private describe(file: VaultFile): string {
    const { status } = this.services.notes.propertiesOf(file.path);
    return `${STATUS_NAMES[String(status)] ?? 'In progress'} · ${new Date(file.stat.mtime).toLocaleDateString(undefined, { dateStyle: 'medium' })}`;
  }

  private heading(text: string): void {
    this.listsEl.createDiv({ cls: 'zi-heading', text, attr: { role: 'heading', 'aria-level': 2 } });
  }

  private item(cls: string, title: string, detail: string, action: () => Promise<void>): void {
    const button = textButton(this.listsEl, '', action, `zi-list-item ${cls}`);
    button.createSpan({ text: title });
    button.createSpan({ cls: 'zi-muted', text: detail });
  }
}

/** The personas' names by id: the built-in ones, then the notes in the persona folder. */
function personaOptions({ app, settings, exclusions }: Services): Record<string, string> {
  const options = Object.fromEntries(Object.entries(PERSONAS).map(([id, { name }]): [string, string] => [id, name]));
  const folder = app.vault.getFolderByPath(normalizePath(settings.value.personaFolder));
  if (!folder || folder.isRoot()) return options;
  Vault.recurseChildren(folder, (file) => {
    if (file instanceof TFile && file.extension === 'md' && !exclusions.isExcluded(file.path))
      options[file.path] = file.basename;
  });
  return options;
}

/** The persona that was used last, if it is still there. */
export function chosenPersona(services: Services): string {
  const { persona } = services.settings.value;
  return Object.hasOwn(personaOptions(services), persona) ? persona : 'socratic';
}
