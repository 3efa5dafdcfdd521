import { Notice, stringifyYaml } from 'obsidian';
import { withLinkProperties } from '../../markdown/related';
import { tagsOfTemplate } from '../../synthesis/zettel-template';
import { VERSION_KEY, ZETTEL_VERSION } from '../../synthesis/zettel-note';
import { counted, messageOf } from '../../text/messages';
import { EMPTY_CONFIG, readObsidianConfig } from '../../vault/obsidian-config';
import { announceRun } from '../linking/undo';
import { openNote } from '../navigation';
import type { Services } from '../services';
import { zettelBase } from './zettel-base';

const BASE_NAME = 'Zettels';
const LONG_NOTICE_MS = 15_000;

/** Opens the user's template. If they have none, one that gives the usual layout is made, to start from. */
export async function openTemplate({ app, notes, settings }: Services): Promise<void> {
  const { zettelTemplate } = settings.value;
  let path = zettelTemplate.trim() && notes.resolve(zettelTemplate.trim(), '');
  if (!path) {
    const { templateFolder, templaterFolder } = await readObsidianConfig(app.vault, EMPTY_CONFIG);
    path = notes.freePath(templateFolder || templaterFolder, 'Zettel template');
    const properties = 'tags: "{{tags}}"\ncreated: "{{date:YYYY-MM-DDTHH:mm}}"\nsource: "{{source}}"';
    await notes.create(path, `---\n${properties}\n---\n{{body}}\n\n{{quote}}\n\n{{links}}\n`);
    await settings.update({ zettelTemplate: path });
  }
  await openNote(app, path);
  new Notice(`“${path}” is open. New Zettels are laid out as it is.`);
}

/** A Base that is there already is the user's, and is only opened. */
export async function openBase({ app, notes, settings, layouts }: Services): Promise<void> {
  const { zettelFolder, zettelTemplate, linksAs } = settings.value;
  const path = notes.freePath(zettelFolder, BASE_NAME).replace(/[^/]*$/, `${BASE_NAME}.base`);
  if (!notes.exists(path)) {
    const sharedTags = await layouts.template(zettelTemplate).then(tagsOfTemplate, () => []);
    await notes.create(path, stringifyYaml(zettelBase(settings.value, sharedTags)));
    const limit = ' Its Contradictions view reads properties: set “Write links” to include them.';
    new Notice(`Created “${path}”.${linksAs === 'section' ? limit : ''}`, LONG_NOTICE_MS);
  }
  await openNote(app, path);
}

/** Gives older Zettels the properties for the links that they list. One note's failure does not stop the others. */
export async function addLinkProperties(services: Services): Promise<void> {
  const { notes, history } = services;
  const writer = history.begin('the link properties');
  const failures: string[] = [];
  let changed = 0;
  for (const { path } of notes.files()) {
    const version = notes.propertiesOf(path)[VERSION_KEY];
    if (typeof version !== 'number' || version > ZETTEL_VERSION) continue;
    try {
      changed += Number(await writer.insert(path, (text) => withLinkProperties(text, notes.habits)));
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  if (changed > 0) announceRun(services, writer.id, `Added link properties to ${counted(changed, 'Zettel')}.`);
  else if (failures.length === 0) new Notice('No Zettel lists a link that its properties lack.');
  if (failures[0]) new Notice(`${counted(failures.length, 'Zettel')} could not be changed. ${failures[0]}`, 0);
}
