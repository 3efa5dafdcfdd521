import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings';
import { messageOf } from '../../text/messages';

/** Tries one thing. It gives a detail worth reporting, or nothing, and throws the reason if the thing does not work. */
export interface DeviceProbe {
  readonly name: string;
  readonly run: (signal: AbortSignal) => string | Promise<string>;
}

export interface DeviceFinding {
  readonly name: string;
  readonly works: boolean;
  readonly detail: string;
}

const PATIENCE_SECONDS = 60;
const ADDRESS = /\b[a-z]+:\/\/[^\s”"')]*[^\s”"').,]/gi;
const FILE_NAME = /“[^”]*(?:\/|\.md)[^”]*”/g;
/** Services repeat a wrong key with its middle starred out. */
const KEY_LIKE = /\S*\*{3,}\S*|\bdid:\w+:\S+/g;

/** Never throws, and never waits for ever. */
export async function findingOf({ name, run }: DeviceProbe, closed: AbortSignal): Promise<DeviceFinding> {
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const timer = window.setTimeout(stop, PATIENCE_SECONDS * 1000);
  closed.addEventListener('abort', stop);
  try {
    const detail = await new Promise<string>((resolve, reject) => {
      stopper.signal.addEventListener('abort', () => reject(new Error(`No answer in ${PATIENCE_SECONDS} seconds.`)));
      Promise.resolve(run(stopper.signal)).then(resolve, reject);
    });
    return { name, works: true, detail };
  } catch (error) {
    return { name, works: false, detail: messageOf(error) };
  } finally {
    window.clearTimeout(timer);
    closed.removeEventListener('abort', stop);
  }
}

export function keyIdsIn(settings: Settings): string[] {
  return [...new Set(textSettings(settings).flatMap(([key, id]) => (key.endsWith('KeyId') ? id : [])))];
}

/** A message fit for a public page: without keys, addresses, the handle or the names of files. */
export function redacted(message: string, settings: Settings, secret: (id: string) => string | null): string {
  const keys = keyIdsIn(settings).map((id) => secret(id)?.trim() ?? '');
  const ownHosts = textSettings(settings)
    .filter(([key, value]) => /Address$|Resolver$|Directory$/.test(key) && value !== DEFAULT_SETTINGS[key])
    .map(([, address]) => /^(?:\w+:\/\/)?(?:[^/@]*@)?([^/:]*)/.exec(address)?.[1] ?? '');
  const handle = settings.atprotoHandle.trim().replace(/^@/, '');
  const hide = (text: string, words: string[]): string =>
    words.filter(Boolean).reduce((rest, word) => rest.replaceAll(word, '[hidden]'), text);
  const keyless = hide(message, keys).replace(KEY_LIKE, '[hidden]');
  return hide(keyless.replace(ADDRESS, '[address]').replace(FILE_NAME, '[file]'), [
    handle,
    handle.toLowerCase(),
    ...ownHosts,
  ]);
}

export function reportOf(facts: readonly string[], findings: readonly DeviceFinding[]): string {
  const lines = findings.map(
    ({ name, works, detail }) => `- ${name}: ${works ? 'works' : 'FAILED'}${detail && ` (${detail})`}`,
  );
  return [...facts, '', ...lines].join('\n');
}

function textSettings(settings: Settings): [keyof Settings, string][] {
  return Object.entries(settings).flatMap(([key, value]) =>
    typeof value === 'string' && value.trim() ? [[key as keyof Settings, value.trim()]] : [],
  );
}
