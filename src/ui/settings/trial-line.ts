import { messageOf } from '../../text/messages';

/** A line that shows how the latest try of a service went. */
export class TrialLine {
  private readonly el: HTMLElement;
  private current?: AbortController;

  constructor(parent: HTMLElement) {
    this.el = parent.createDiv({ cls: 'zi-test-result', attr: { role: 'status' } });
  }

  /** Shows `waiting`, and then what `work` gave or threw. Work that is still running is stopped. */
  async follow(waiting: string, work: (signal: AbortSignal) => Promise<string>): Promise<void> {
    this.current?.abort();
    const { signal } = (this.current = new AbortController());
    const show = (outcome: string, text: string): void => {
      if (signal.aborted) return;
      this.el.dataset.outcome = outcome;
      this.el.setText(text);
    };
    show('waiting', waiting);
    try {
      show('passed', await work(signal));
    } catch (error) {
      show('failed', messageOf(error));
    }
  }

  close(): void {
    this.current?.abort();
    this.el.remove();
  }
}
