import { type App, Component, Keymap, MarkdownRenderer } from 'obsidian';
import { inert } from '../../markdown/inert';
import { attempt } from '../controls';

const REDRAW_MS = 50;

/** An interviewer's words as rendered Markdown. They may be shown again and again as they stream in. */
export class ReplyText extends Component {
  private wanted = '';
  private shown = '';
  private isDrawing = false;
  private drawing?: Component;

  constructor(
    private readonly app: App,
    private readonly el: HTMLElement,
    private readonly sourcePath: string,
  ) {
    super();
  }

  override onload(): void {
    // Obsidian opens the links of rendered Markdown only in its own views.
    this.registerDomEvent(this.el, 'click', (event) => {
      const target = (event.target as HTMLElement).closest('a.internal-link')?.getAttribute('data-href');
      if (!target) return;
      event.preventDefault();
      attempt(() => this.app.workspace.openLinkText(target, this.sourcePath, Keymap.isModEvent(event)));
    });
  }

  override onunload(): void {
    this.wanted = this.shown;
  }

  show(markdown: string): void {
    // Until it is rendered, the plain text holds its place, so the view does not jump.
    if (!this.el.hasChildNodes()) this.el.setText(markdown);
    this.wanted = markdown;
    if (!this.isDrawing) attempt(() => this.draw());
  }

  private async draw(): Promise<void> {
    this.isDrawing = true;
    try {
      while (this.shown !== this.wanted) {
        this.shown = this.wanted;
        const previous = this.drawing;
        const content = createDiv();
        this.drawing = this.addChild(new Component());
        // The note may have been edited or synced since the reply was made safe.
        await MarkdownRenderer.render(this.app, inert(this.shown), content, this.sourcePath, this.drawing);
        this.el.replaceChildren(content);
        if (previous) this.removeChild(previous);
        if (previous) await sleep(REDRAW_MS);
      }
    } finally {
      this.isDrawing = false;
    }
  }
}
