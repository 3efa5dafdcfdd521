import { requestUrl, type SettingDefinitionItem } from 'obsidian';
import type { Fetch } from '../../models/network';
import { PRESETS } from '../../models/openai/presets';
import type { Settings } from '../../settings/settings';
import { textButton } from '../controls';
import { closingOnUnload, type Services } from '../services';
import { choiceRow, type KeyedRow } from '../settings/rows';
import { addressRow, textRow } from '../settings/text-rows';
import { geminiSettings } from './gemini-settings';
import { ModelSetUpModal } from './model-set-up';
import { serverSettings } from './server-settings';

const PROVIDERS: Record<Settings['chatProvider'], string> = {
  builtin: 'None (built-in guide)',
  gemini: 'Gemini',
  openai: 'Local or other server',
};

export function registerProviders(services: Services): SettingDefinitionItem[] {
  const setUp = (): void => closingOnUnload(services.plugin, new ModelSetUpModal(services)).open();
  services.plugin.addCommand({ id: 'set-up-model', name: 'Set up a language model', icon: 'plug', callback: setUp });
  const provider = choiceRow(services, 'chatProvider', {
    name: 'Language model',
    desc: 'The built-in guide works offline and sends nothing. A model asks better questions and writes better notes. It is sent your answers, the notes that you distil or link, passages from related notes, and your tags.',
    aliases: ['AI', 'provider', 'sign in', 'Gemini', ...Object.values(PRESETS).map(({ label }) => label)],
    options: PROVIDERS,
  });
  const withSetUp: KeyedRow = {
    ...provider,
    render: (setting, group) => {
      const cleanUp = provider.render(setting, group);
      textButton(setting.controlEl, 'Set up…', setUp);
      return cleanUp;
    },
  };
  return [
    withSetUp,
    geminiSettings(services),
    serverSettings(services),
    textRow(services, 'localServers', {
      name: 'Where to look for local models',
      desc: 'One address on each line. They are asked only when you press “Find a local model”.',
      rows: 3,
    }),
    addressRow(services, 'openRouterAddress', {
      name: 'OpenRouter sign-in address',
      desc: 'Change it only to use a proxy.',
    }),
  ];
}

/** Obsidian's `requestUrl` in the shape of `fetch`. The reply comes whole, and stopping only ends the wait for it. */
export const requestWithoutCors: Fetch = async (url, init = {}) => {
  const { signal } = init;
  // This spells out a form's body, and gives the type that names its boundary.
  const encoded = new Response(init.body);
  const { 'content-type': givenType, ...headers } = Object.fromEntries(new Headers(init.headers));
  const contentType = givenType ?? encoded.headers.get('content-type') ?? undefined;
  const body = init.body ? await encoded.arrayBuffer() : undefined;
  signal?.throwIfAborted();
  const stopped = new Promise<null>((resolve) =>
    signal?.addEventListener('abort', () => resolve(null), { once: true }),
  );
  const sent = requestUrl({ url, method: init.method ?? 'GET', headers, contentType, body, throw: false });
  const reply = await Promise.race([sent, stopped]);
  if (!reply) throw signal?.reason;
  const content = reply.arrayBuffer.byteLength > 0 ? reply.arrayBuffer : null;
  return new Response(content, { status: reply.status, headers: reply.headers });
};
