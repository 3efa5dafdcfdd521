import { requestUrl, type SettingDefinitionItem } from 'obsidian';
import type { Fetch } from '../../models/network';
import type { Settings } from '../../settings/settings';
import type { Services } from '../services';
import { geminiSettings } from './gemini-settings';
import { serverSettings } from './server-settings';

const PROVIDERS: Record<Settings['chatProvider'], string> = {
  builtin: 'None (built-in guide)',
  gemini: 'Gemini',
  openai: 'Local or OpenAI-compatible server',
};

export function registerProviders(services: Services): SettingDefinitionItem[] {
  return [
    {
      name: 'Language model',
      desc: 'The built-in guide works offline and sends nothing. A model asks better questions and writes better notes. It is sent your answers, the notes that you distil or link, passages from related notes, and your tags. Excluded notes are never sent.',
      aliases: ['AI', 'provider', 'Gemini', 'Ollama', 'LM Studio', 'OpenAI'],
      control: { type: 'dropdown', key: 'chatProvider', options: PROVIDERS },
    },
    geminiSettings(services),
    serverSettings(services),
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
