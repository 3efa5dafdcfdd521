import { Observable, type Readable, type Unsubscribe } from '../state/observable';
import { Queue } from '../state/scheduling';
import { DEFAULT_SETTINGS, type Settings, SETTINGS_VERSION, settingsSchema } from './settings';

export interface SettingsFile {
  /** The file's text, or null when there is none. */
  read(): Promise<string | null>;
  write(data: object): Promise<void>;
  /** Keeps damaged text beside the file, and gives the copy's name. */
  keepCopy(text: string): Promise<string>;
}

const NEWER =
  'The settings of Zettel Interviewer were saved by a newer version. Update the plugin: until then, changes to them last only until Obsidian closes.';

export class SettingsStore implements Readable<Settings> {
  private readonly current = new Observable(DEFAULT_SETTINGS);
  private stored: StoredSettings = readSettings(null);
  private readonly writes = new Queue();

  constructor(
    private readonly file: SettingsFile,
    private readonly warn: (message: string) => void,
  ) {}

  get value(): Settings {
    return this.current.value;
  }

  subscribe(listener: (value: Settings, previous: Settings) => void): Unsubscribe {
    return this.current.subscribe(listener);
  }

  async load(): Promise<void> {
    const text = await this.file.read();
    const stored = readSettings(text);
    if (stored.newer) this.warn(NEWER);
    else if (text !== null && stored.damaged.length > 0)
      this.warn(damageReport(stored, await this.file.keepCopy(text)));
    this.stored = stored;
    this.current.set(stored.settings);
  }

  /** Takes effect at once, and resolves when it is saved. */
  async update(change: Partial<Settings>): Promise<void> {
    this.current.set({ ...this.value, ...change });
    if (this.stored.newer) return;
    await this.writes.add(() => this.file.write({ ...this.stored.unknown, ...this.value }));
  }
}

function damageReport({ damaged, servicesOff }: StoredSettings, copy: string): string {
  const services = servicesOff ? ' Online services are off until you have checked your exclusions.' : '';
  return `Zettel Interviewer could not read ${damaged.join(', ')} and uses the defaults there.${services} The damaged file is kept as ${copy}. Check the plugin's settings.`;
}

export interface StoredSettings {
  readonly settings: Settings;
  /** Fields that this version does not know. They are saved again as they are. */
  readonly unknown: Readonly<Record<string, unknown>>;
  /** What could not be read, in words for the user. */
  readonly damaged: readonly string[];
  readonly newer: boolean;
  /** Without the exclusions, nobody knows which notes may leave the device. */
  readonly servicesOff: boolean;
}

const LOCAL_ONLY = { chatProvider: 'builtin', embeddingProvider: 'none', voiceProvider: 'none' } as const;

/** Reads each field apart, so that one bad value costs no other. */
function readSettings(text: string | null): StoredSettings {
  const written = text === null ? {} : fieldsOf(text);
  if (!written) {
    return { settings: DEFAULT_SETTINGS, unknown: {}, damaged: ['its settings'], newer: false, servicesOff: true };
  }

  const fields = written.version === 1 ? fromVersion1(written) : written;
  const issues = settingsSchema.safeParse(fields).error?.issues ?? [];
  const bad = new Set(issues.map(({ path }) => String(path[0])));
  const entries = Object.entries(fields);
  const settings = settingsSchema.parse(Object.fromEntries(entries.filter(([key]) => !bad.has(key))));
  const servicesOff = bad.has('exclusions');
  return {
    settings: servicesOff ? { ...settings, ...LOCAL_ONLY } : settings,
    unknown: Object.fromEntries(entries.filter(([key]) => !Object.hasOwn(DEFAULT_SETTINGS, key))),
    damaged: [...bad].map((key) => `the setting “${key}”`),
    newer: typeof fields.version === 'number' && fields.version > SETTINGS_VERSION,
    servicesOff,
  };
}

/** Services that give their models far more than the 4,096 tokens at which "Another server" began. */
const ROOMY_SERVICE =
  /^\s*https:\/\/(openrouter\.ai|api\.(anthropic|openai|deepseek|groq)\.com|api\.mistral\.ai)(\/|\s*$)/;

/** Version 1 always held a context size. One that a preset filled in becomes automatic, and the user's own stays. */
function fromVersion1(fields: Record<string, unknown>): Record<string, unknown> {
  const { openaiPreset, openaiAddress, contextTokens } = fields;
  const wasFilledIn = contextTokens === (openaiPreset === 'openai' ? 128_000 : 4096);
  // An unknown server may really give no more than that, and drop the rest without a word.
  const isKnown = openaiPreset !== 'custom' || ROOMY_SERVICE.test(String(openaiAddress));
  return { ...fields, version: 2, ...(wasFilledIn && isKnown && { contextTokens: 0 }) };
}

function fieldsOf(text: string): Record<string, unknown> | null {
  try {
    const data: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    return typeof data === 'object' && data !== null && !Array.isArray(data) ? { ...data } : null;
  } catch {
    return null;
  }
}
