import { BaseComponent } from 'obsidian-test-mocks/obsidian';
import { Events } from '../events';
import { ButtonComponent } from '../widgets/buttons';
import { TextComponent } from '../widgets/inputs';
import { ConfirmationModal } from '../widgets/modal';
import { Setting } from './setting';

const STORAGE_KEY = 'stand-in-secrets';
const STAY_OPEN = true;
const VALID_ID = /^[a-z\d-]{1,64}$/;

/** A secret given at launch stays in memory. One that the user enters is kept in the browser. */
interface LocalStorage {
  loadLocalStorage(key: string): unknown;
  saveLocalStorage(key: string, value: unknown): void;
}

export class SecretStorage extends Events {
  constructor(
    private readonly app: LocalStorage,
    private readonly given: Readonly<Record<string, string>> = {},
  ) {
    super();
  }

  getSecret = (id: string): string | null => this.all().get(id) ?? null;
  listSecrets = (): string[] => [...this.all().keys()];

  setSecret(id: string, secret: string): void {
    if (!VALID_ID.test(id)) throw new Error('A secret id holds only lowercase letters, digits and dashes.');
    this.app.saveLocalStorage(STORAGE_KEY, { ...this.entered(), [id]: secret });
  }

  private entered(): Record<string, string> | null {
    return this.app.loadLocalStorage(STORAGE_KEY) as Record<string, string> | null;
  }

  private all(): Map<string, string> {
    return new Map(Object.entries({ ...this.given, ...this.entered() }));
  }
}

/** Picks or adds a secret. Its value is the secret's id. */
export class SecretComponent extends BaseComponent {
  readonly #button: ButtonComponent;
  #id = '';
  #listener: ((id: string | null) => unknown) | undefined;

  constructor(app: { readonly secretStorage: SecretStorage }, parent: HTMLElement) {
    super();
    this.#button = new ButtonComponent(parent).onClick(() => this.#ask(app));
    this.setValue('');
  }

  setValue(id: string): this {
    this.#id = id;
    this.#button.setButtonText(id ? `Secret: ${id}` : 'Link secret…');
    return this;
  }

  onChange(listener: (id: string | null) => unknown): this {
    this.#listener = listener;
    return this;
  }

  #choose(id: string | null): void {
    this.setValue(id ?? '');
    this.#listener?.(id);
  }

  #ask(app: { readonly secretStorage: SecretStorage }): void {
    const modal = new ConfirmationModal(app).setTitle('Link a secret');
    const nameRow = new Setting(modal.contentEl).setName('Name').setDesc('Lowercase letters, digits and dashes.');
    const valueRow = new Setting(modal.contentEl).setName('Secret').setDesc('Kept unencrypted in this browser.');
    const name = new TextComponent(nameRow.controlEl).setTooltip('Name').setValue(this.#id);
    const value = new TextComponent(valueRow.controlEl).setTooltip('Secret');
    value.inputEl.type = 'password';
    const save = (): unknown => {
      const id = name.getValue();
      if (!VALID_ID.test(id)) {
        nameRow.setErrorMessage('This name is not valid.');
        return STAY_OPEN;
      }
      if (value.getValue()) app.secretStorage.setSecret(id, value.getValue());
      return this.#choose(id);
    };
    modal.addButton((button) => button.setButtonText('Save').setCta().onClick(save));
    if (this.#id) modal.addButton((button) => button.setButtonText('Unlink').onClick(() => this.#choose(null)));
    modal.addCancelButton().open();
  }
}
