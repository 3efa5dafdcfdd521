import { apiVersion, Modal, Notice, Platform, setIcon } from 'obsidian';
import { counted } from '../../text/messages';
import { attempt, textButton } from '../controls';
import type { Services } from '../services';
import { probesFor } from './probes';
import { type DeviceFinding, findingOf, redacted, reportOf } from './report';

/** Tries each thing in turn, and shows just what the report will say. Closing it stops the checks. */
export class CheckModal extends Modal {
  private readonly closed = new AbortController();

  constructor(private readonly services: Services) {
    super(services.app);
  }

  override onOpen(): void {
    this.setTitle('Check this device');
    this.modalEl.addClass('zi-device-check');
    attempt(() => this.check());
  }

  override onClose(): void {
    this.closed.abort();
    this.contentEl.empty();
  }

  private async check(): Promise<void> {
    const { contentEl, services } = this;
    const { signal } = this.closed;
    const facts = factsOf(services);
    const findings: DeviceFinding[] = [];
    contentEl.createEl('p', {
      text: 'This opens the microphone for a moment, writes and trashes a scratch note, and sends one test request to each service that you chose. The report holds no note text and no key.',
    });
    // Above the list, which soon outgrows a phone's screen.
    const head = contentEl.createDiv('zi-device-verdict');
    const status = head.createDiv({ attr: { role: 'status' } });
    contentEl.createEl('p', { cls: 'zi-device-facts', text: facts.join('\n') });
    const list = contentEl.createEl('ul');
    const copy = async (): Promise<void> => {
      await navigator.clipboard.writeText(reportOf(facts, findings));
      new Notice('The report was copied. Paste it into your bug report.');
    };
    textButton(head, 'Copy report', copy, 'mod-cta');

    for (const probe of probesFor(services)) {
      status.setText(`Checking: ${probe.name}…`);
      const found = await findingOf(probe, signal);
      if (signal.aborted) return;
      const finding = {
        ...found,
        detail: redacted(found.detail, services.settings.value, (id) => services.device.secret(id)),
      };
      findings.push(finding);
      showFinding(list, finding);
    }
    const failed = findings.filter(({ works }) => !works).length;
    status.setText(failed === 0 ? 'Everything works.' : `${counted(failed, 'check')} of ${findings.length} failed.`);
  }
}

function showFinding(list: HTMLElement, { name, works, detail }: DeviceFinding): void {
  const row = list.createEl('li', { attr: { 'data-outcome': works ? 'passed' : 'failed' } });
  setIcon(row.createSpan({ attr: { role: 'img', 'aria-label': works ? 'Works' : 'Failed' } }), works ? 'check' : 'x');
  const text = row.createDiv({ text: name });
  if (detail) text.createDiv({ cls: 'zi-device-facts', text: detail });
}

function factsOf({ plugin, settings, device }: Services): string[] {
  const { chatProvider, openaiPreset, embeddingProvider, voiceProvider } = settings.value;
  const systems = {
    iOS: Platform.isIosApp,
    Android: Platform.isAndroidApp,
    macOS: Platform.isMacOS,
    Windows: Platform.isWin,
  };
  const system = Object.entries(systems).find(([, isThis]) => isThis)?.[0] ?? 'Linux';
  const form = Platform.isPhone ? 'phone' : Platform.isTablet ? 'tablet' : 'computer';
  return [
    `Zettel Interviewer ${plugin.manifest.version}, Obsidian ${apiVersion}, ${system} ${form}, language ${device.language}`,
    `Chat: ${chatProvider === 'openai' ? openaiPreset : chatProvider}, embeddings: ${embeddingProvider}, speech: ${voiceProvider}`,
  ];
}
