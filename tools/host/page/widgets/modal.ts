import { ButtonComponent } from './buttons';
import { iconButton } from './icons';
import { keymap, Scope, using } from './keymap';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';

export class Modal {
  readonly scope = new Scope();
  readonly containerEl = createDiv('modal-container mod-dim');
  readonly modalEl: HTMLElement;
  readonly titleEl: HTMLElement;
  readonly contentEl: HTMLElement;
  #opener: Element | null = null;
  #afterClose: (() => unknown) | undefined;

  constructor(readonly app: object) {
    this.containerEl.createDiv('modal-bg').addEventListener('click', () => this.close());
    this.modalEl = this.containerEl.createDiv({ cls: 'modal', attr: { role: 'dialog', tabindex: -1 } });
    this.titleEl = this.modalEl.createDiv('modal-header').createDiv('modal-title');
    this.contentEl = this.modalEl.createDiv('modal-content');
    iconButton(this.modalEl, 'x', 'Close dialog', () => this.close()).addClass('modal-close-button');
    this.scope.register(
      [],
      'Escape',
      using(() => this.close()),
    );
    this.modalEl.addEventListener('keydown', (event) => this.#keepFocusInside(event));
  }

  open(): void {
    if (this.containerEl.isConnected) return;
    this.#opener = activeDocument.activeElement;
    keymap.pushScope(this.scope);
    activeDocument.body.append(this.containerEl);
    void this.onOpen();
    this.modalEl.setAttr('aria-label', this.titleEl.textContent || 'Dialog');
    if (this.modalEl.contains(activeDocument.activeElement)) return;
    const stops = this.#focusable().filter((el) => !el.hasClass('modal-close-button'));
    (stops.find((el) => el.autofocus) ?? stops[0] ?? this.modalEl).focus();
  }

  close(): void {
    if (!this.containerEl.isConnected) return;
    keymap.popScope(this.scope);
    this.containerEl.remove();
    if (this.#opener instanceof HTMLElement) this.#opener.focus();
    this.onClose();
    this.#afterClose?.();
  }

  onOpen(): void | Promise<void> {}
  onClose(): void {}

  setTitle(title: string): this {
    this.titleEl.setText(title);
    return this;
  }

  setContent(content: string | DocumentFragment): this {
    this.contentEl.setText(content);
    return this;
  }

  setCloseCallback(callback: () => unknown): this {
    this.#afterClose = callback;
    return this;
  }

  #focusable(): HTMLElement[] {
    return this.modalEl.findAll(FOCUSABLE).filter((el) => el.isShown() && !el.matches(':disabled'));
  }

  #keepFocusInside(event: KeyboardEvent): void {
    if (event.key !== 'Tab') return;
    const stops = event.shiftKey ? this.#focusable().reverse() : this.#focusable();
    if (event.target !== stops.at(-1)) return;
    event.preventDefault();
    stops[0]?.focus();
  }
}

class ConfirmationButton extends ButtonComponent {
  #handler: ((event: MouseEvent) => unknown) | undefined;

  /** The modal closes after the handler, unless that returns something truthy. */
  constructor(modal: ConfirmationModal) {
    super(modal.buttonContainerEl);
    super.onClick(async (event) => (await this.#handler?.(event)) || modal.close());
  }

  override onClick(handler: (event: MouseEvent) => unknown): this {
    this.#handler = handler;
    return this;
  }

  setInitialFocus = (): this => this.then(() => (this.buttonEl.autofocus = true));
  setSecondary = (): this => this.setClass('mod-secondary');
  setCancel = (): this => this.setClass('mod-cancel');
}

export class ConfirmationModal extends Modal {
  readonly buttonContainerEl = this.modalEl.createDiv('modal-button-container');

  addClass(name: string): this {
    this.modalEl.addClass(name);
    return this;
  }

  addCheckbox(text: string, onChange: (value: boolean) => unknown): this {
    const label = this.buttonContainerEl.createEl('label', 'mod-checkbox');
    const box = label.createEl('input', { type: 'checkbox' });
    box.addEventListener('change', () => onChange(box.checked));
    label.appendText(text);
    return this;
  }

  addButton(configure: (button: ConfirmationButton) => unknown): this {
    configure(new ConfirmationButton(this));
    return this;
  }

  addCancelButton(text = 'Cancel'): this {
    return this.addButton((button) => button.setButtonText(text).setCancel());
  }
}
