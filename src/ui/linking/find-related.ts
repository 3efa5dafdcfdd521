import { type App, type Editor, Keymap, Notice, Platform, SuggestModal, type TFile } from 'obsidian';
import { suggestions } from '../../app/link-notes';
import { linkAt } from '../../linking/link-at';
import { linkOnEvidence } from '../../linking/proposals';
import { applyChanges } from '../../markdown/changes';
import { isLinkable, linkedPaths } from '../../markdown/link-style';
import type { Match } from '../../search/search';
import { attempt, showFailure } from '../controls';
import { openNote } from '../navigation';
import type { Services } from '../services';
import { NOTHING_RELATED, renderDetails, renderFolderIfNeeded, renderMarks } from './match-details';
import { addLink, linkLabel } from './undo';

const READING_NOTICE_MS = 4000;

/** Shows the notes related to the selection, or else to the whole note. There is no editor in reading view. */
export function findRelated(services: Services, file: TFile, editor: Editor | undefined): void {
  const found = matchesFor(services, file.path, editor).catch((error: unknown) => {
    picker.close();
    showFailure(error);
    return [];
  });
  const picker: RelatedPicker = new RelatedPicker(services.app, found, async (match) => {
    const isPlaced = editor && (await linkAtCursor(services, file.path, editor, match.path));
    if (isPlaced) services.search.accept(file.path, [match.path]);
    else await addLink(services, file.path, linkOnEvidence(match));
  });
  picker.open();
}

async function matchesFor(services: Services, path: string, editor: Editor | undefined): Promise<Match[]> {
  const { search, notes } = services;
  const selection = editor?.getSelection().trim();
  const text = editor?.getValue() ?? (await notes.read(path));
  if (['starting', 'reading'].includes(search.status.value.phase)) {
    new Notice('Your notes are still being read. Related ones will show in a moment.', READING_NOTICE_MS);
  }
  await search.whenSearchable();
  return suggestions(services, selection ? { path, text: selection, fragment: true } : { path, text }, text);
}

/** False when the link is there already or cannot be made, or the cursor is where no link may go. */
async function linkAtCursor(services: Services, from: string, editor: Editor, target: string): Promise<boolean> {
  const { app, history, notes } = services;
  const text = editor.getValue();
  if (!isLinkable(target) || linkedPaths(text, from, notes).has(target)) return false;
  const [start, end] = [editor.posToOffset(editor.getCursor('from')), editor.posToOffset(editor.getCursor('to'))];
  const change = linkAt(text, { start, end }, { from, target }, notes);
  if (!change) return false;

  const linked = applyChanges(text, [change]);
  // The cursor moves as soon as the link shows, since the user may type on while the note is being saved.
  const moveCursor = (): void => {
    if (editor.getValue() === linked) editor.setCursor(editor.offsetToPos(change.start + change.text.length));
  };
  const listener = app.workspace.on('editor-change', () => queueMicrotask(moveCursor));
  try {
    return await history.begin(linkLabel(from, target)).insert(from, (now) => (now === text ? linked : now));
  } finally {
    app.workspace.offref(listener);
    moveCursor();
  }
}

/** Opens at once, and lists the matches when they come. Typing narrows them. */
class RelatedPicker extends SuggestModal<Match> {
  private matches: readonly Match[] = [];

  constructor(
    app: App,
    private readonly found: Promise<readonly Match[]>,
    private readonly insert: (match: Match) => Promise<void>,
  ) {
    super(app);
    this.emptyStateText = NOTHING_RELATED;
    this.setPlaceholder('Filter related notes');
    this.inputEl.setAttribute('aria-label', 'Filter related notes');
    this.setInstructions([
      { command: '↑↓', purpose: 'to navigate' },
      { command: '↵', purpose: 'to insert a link' },
      { command: Platform.isMacOS ? '⌘ ↵' : 'ctrl ↵', purpose: 'to open' },
      { command: 'esc', purpose: 'to dismiss' },
    ]);
    this.scope.register(['Mod'], 'Enter', (event) => {
      if (!event.isComposing) this.selectActiveSuggestion(event);
      return false;
    });
  }

  override async getSuggestions(filter: string): Promise<Match[]> {
    this.matches = await this.found;
    const words = filter.normalize('NFC').toLowerCase().split(/\s+/);
    return this.matches.filter(({ path, passage }) => {
      const text = `${path} ${passage}`.normalize('NFC').toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }

  override renderSuggestion(match: Match, el: HTMLElement): void {
    el.addClass('zi-match');
    const head = el.createDiv('zi-match-head');
    head.createSpan({ cls: 'zi-match-title', text: match.title });
    renderMarks(head, match, this.matches);
    renderFolderIfNeeded(el, match, this.matches);
    renderDetails(el, match);
  }

  override onChooseSuggestion(match: Match, event: MouseEvent | KeyboardEvent): void {
    attempt(() => (Keymap.isModifier(event, 'Mod') ? openNote(this.app, match.path, event) : this.insert(match)));
  }
}
