import type { Vault } from 'obsidian';
import * as z from 'zod/mini';

/** The settings of Obsidian and of Templater that bear on what is suggested and written. The API has no getter for them. */
export interface ObsidianConfig {
  readonly ignoreFilters: readonly string[];
  readonly templateFolder: string;
  readonly templaterFolder: string;
  readonly dateFormat?: string | null;
  readonly timeFormat?: string | null;
}

export const EMPTY_CONFIG: ObsidianConfig = { ignoreFilters: [], templateFolder: '', templaterFolder: '' };

const configFileSchema = z.object({
  userIgnoreFilters: z.nullish(z.array(z.unknown())),
  folder: z.nullish(z.string()),
  dateFormat: z.nullish(z.string()),
  timeFormat: z.nullish(z.string()),
  templates_folder: z.nullish(z.string()),
});

type ConfigFile = z.infer<typeof configFileSchema>;

/** A file that cannot be read, as while it is being synced, keeps the value that was `known`. */
export async function readObsidianConfig(vault: Vault, known: ObsidianConfig): Promise<ObsidianConfig> {
  const [app, templates, templater] = await Promise.all(
    ['app.json', 'templates.json', 'plugins/templater-obsidian/data.json'].map((name) => readFile(vault, name)),
  );
  const filters = app?.userIgnoreFilters?.filter((filter) => typeof filter === 'string') ?? [];
  return {
    ignoreFilters: app ? filters : known.ignoreFilters,
    templateFolder: templates ? (templates.folder ?? '') : known.templateFolder,
    dateFormat: (templates ?? known).dateFormat,
    timeFormat: (templates ?? known).timeFormat,
    templaterFolder: templater ? (templater.templates_folder ?? '') : known.templaterFolder,
  };
}

async function readFile({ adapter, configDir }: Vault, name: string): Promise<ConfigFile | null> {
  const path = `${configDir}/${name}`;
  try {
    if (!(await adapter.exists(path))) return {};
    return configFileSchema.parse(JSON.parse((await adapter.read(path)).trim()));
  } catch {
    return null;
  }
}
