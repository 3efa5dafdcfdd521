import { type App, Modal, Setting } from 'obsidian';
import { textButton } from '../controls';

export interface SpeakerChoice {
  /** The speaker who is the user. */
  readonly me?: string;
  /** The one speaker to distil. */
  readonly only?: string;
}

/** Asks which speaker of a transcript the user is, and whose ideas they want. */
export class SpeakersModal extends Modal {
  constructor(
    app: App,
    private readonly speakers: readonly string[],
    private readonly onChosen: (choice: SpeakerChoice) => unknown,
  ) {
    super(app);
  }

  override onOpen(): void {
    this.setTitle('Whose words?');
    const me = this.ask(
      'I am',
      'Your quotes are headed “In my words”. Everyone else is credited by name.',
      'None of these',
    );
    const only =
      this.speakers.length > 1 ? this.ask('Distil', 'The others are read as questions.', 'Everyone') : undefined;
    const buttons = this.contentEl.createDiv('modal-button-container');
    const distil = (): unknown => {
      const choice = { me: me(), only: only?.() };
      this.close();
      return this.onChosen(choice);
    };
    textButton(buttons, 'Distil', distil, 'mod-cta');
    textButton(buttons, 'Cancel', () => this.close());
  }

  override onClose(): void {
    this.contentEl.empty();
  }

  /** Gives a way to read the answer. */
  private ask(name: string, description: string, nobody: string): () => string | undefined {
    let chosen = '';
    new Setting(this.contentEl)
      .setName(name)
      .setDesc(description)
      .addDropdown((dropdown) => {
        dropdown.addOption('', nobody).onChange((value) => (chosen = value));
        dropdown.selectEl.ariaLabel = name;
        for (const speaker of this.speakers) dropdown.addOption(speaker, speaker);
      });
    return () => chosen || undefined;
  }
}
