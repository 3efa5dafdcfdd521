import { eventually, type Host } from './host';

/** The interview sidebar, as a user works it. */
export function sidebarOf(host: Host) {
  const { page } = host;
  const el = page.locator('.zi-interview');
  const box = el.locator('.zi-answer-input');
  const questions = el.locator('.zi-question');
  const button = (name: string) => el.getByRole('button', { name, exact: true });
  const asked = async (count: number) => {
    await questions
      .nth(count - 1)
      .locator('p')
      .first()
      .waitFor();
    await button('Send').waitFor();
  };
  const send = async (text: string) => {
    await box.fill(text);
    // Enter alone only breaks the line on a phone.
    await box.press('Control+Enter');
  };
  const filesIn = async (folder: string) =>
    Object.entries(await host.files()).filter(([path]) => path.startsWith(`${folder}/`));

  return {
    el,
    box,
    questions,
    button,
    asked,
    send,
    async start(topic: string) {
      await host.command('new-interview');
      await el.locator('.zi-topic-input').fill(topic);
      await el.locator('.zi-topic-input').press('Enter');
      await asked(1);
    },
    /** Answers, and waits for the next question. */
    async say(text: string) {
      const before = await questions.count();
      await send(text);
      await asked(before + 1);
    },
    async finish() {
      await button('Finish').click();
      await el.locator('.zi-outcome').waitFor();
      await button('Send').waitFor();
    },
    shows: (pattern: string | RegExp) => eventually(async () => expect(await el.innerText()).toMatch(pattern)),
    note: async () => (await filesIn('Interviews'))[0]?.[1],
    zettels: async () => Object.fromEntries(await filesIn('Zettels')),
  };
}

export const geminiAt = (gemini: { url: string; key: string }, settings = {}) => ({
  settings: { chatProvider: 'gemini', geminiAddress: gemini.url, geminiKeyId: 'gemini', ...settings },
  secrets: { gemini: gemini.key },
});
