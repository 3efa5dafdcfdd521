import { type Editor, MarkdownView, type Workspace } from 'obsidian';
import { applyChanges, type Change } from '../markdown/changes';
import { splitFrontmatter } from '../markdown/frontmatter';
import { withPlainLines } from '../markdown/lines';

const SAVE_CHECK_MS = 50;
const MOST_SAVE_CHECKS = 200;

/** Finds the editor that holds a note's newest text. An editor loads a change on disk only a moment after it is made. */
export class OpenEditors {
  /** The texts that a view may still show, though they have been replaced on disk. */
  private readonly outdated = new WeakMap<MarkdownView, Set<string>>();

  constructor(private readonly workspace: Workspace) {}

  /** The view in which the note is being edited, unless it has yet to load the `saved` text. */
  viewOf(path: string, saved: string): MarkdownView | undefined {
    for (const view of this.editing(path)) {
      const shown = withPlainLines(view.editor.getValue());
      const isLoading = shown !== withPlainLines(saved) && (shown === '' || this.outdated.get(view)?.has(shown));
      if (isLoading) continue;
      this.outdated.delete(view);
      return view;
    }
    return undefined;
  }

  markReplaced(path: string, text: string): void {
    for (const view of this.editing(path)) {
      this.outdated.set(view, new Set(this.outdated.get(view)).add(withPlainLines(text)));
    }
  }

  private editing(path: string): MarkdownView[] {
    return this.workspace
      .getLeavesOfType('markdown')
      .map(({ view }) => view)
      .filter((view) => view instanceof MarkdownView)
      .filter((view) => view.file?.path === path && view.getMode() === 'source');
  }
}

/**
 * One transaction, so that the cursor stays and one undo in the editor takes it all back. False when the change must be
 * made on disk instead: Live Preview filters transactions, and drops or garbles those that touch the properties.
 */
export function changeInEditor(editor: Editor, changes: readonly Change[]): boolean {
  const before = editor.getValue();
  if (frontmatterOf(applyChanges(before, changes)) !== frontmatterOf(before)) return false;
  editor.transaction({
    changes: changes.map(({ start, end, text }) => ({
      from: editor.offsetToPos(start),
      to: editor.offsetToPos(end),
      text,
    })),
  });
  return editor.getValue() !== before;
}

/**
 * Resolves once the disk holds what the editor shows. `save` alone does not promise that: during another save it returns
 * at once, and writes later, over whatever has been put on disk meanwhile.
 */
export async function saveEditor(view: MarkdownView, path: string, savedText: () => Promise<string>): Promise<void> {
  for (let check = 0; check < MOST_SAVE_CHECKS; check++) {
    await view.save();
    // A view saves a note as it leaves it.
    if (view.file?.path !== path) return;
    if (withPlainLines(await savedText()) === withPlainLines(view.editor.getValue())) return;
    await sleep(SAVE_CHECK_MS);
  }
  throw new Error(`“${path}” is open, and Obsidian has not saved it. Check that the disk has room, and try again.`);
}

function frontmatterOf(text: string): string {
  return text.slice(0, splitFrontmatter(text).bodyStart);
}
