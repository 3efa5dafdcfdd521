import { type App, FuzzySuggestModal } from 'obsidian';
import { attempt } from './controls';

export interface Choice<T> {
  readonly prompt: string;
  readonly items: T[];
  readonly nameOf: (item: T) => string;
  readonly onPick: (item: T) => unknown;
}

/** Asks for one item of a list, which typing narrows. */
export class Picker<T> extends FuzzySuggestModal<T> {
  constructor(
    app: App,
    private readonly choice: Choice<T>,
  ) {
    super(app);
    this.setPlaceholder(choice.prompt);
  }

  override getItems(): T[] {
    return this.choice.items;
  }

  override getItemText(item: T): string {
    return this.choice.nameOf(item);
  }

  override onChooseItem(item: T): void {
    attempt(() => this.choice.onPick(item));
  }
}
