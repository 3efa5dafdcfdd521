import { moment, parseYaml, type Vault } from 'obsidian';
import { EMPTY_CONFIG, readObsidianConfig } from './obsidian-config';

/** Obsidian's own YAML and dates, with the formats that are set for its Templates plugin. */
export async function templateSyntax(vault: Vault) {
  const { dateFormat, timeFormat } = await readObsidianConfig(vault, EMPTY_CONFIG);
  return {
    parseYaml: (yaml: string): unknown => parseYaml(yaml),
    formatDate: (date: Date, format: string): string => moment.unix(date.getTime() / 1000).format(format),
    formats: { date: dateFormat || 'YYYY-MM-DD', time: timeFormat || 'HH:mm' },
  };
}
