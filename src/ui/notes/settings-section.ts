import type { Setting, SettingDefinitionItem, SettingDefinitionPage, SettingDefinitionRender } from 'obsidian';
import { WORD_KEYS, wordFault, type WordKey, wordsFor } from '../../markdown/note-words';
import type { Settings } from '../../settings/settings';
import { fileNameFault, zettelName } from '../../synthesis/zettel-name';
import { messageOf } from '../../text/messages';
import { attempt } from '../controls';
import type { Services } from '../services';
import { boundTextRow, defaultedRow, textRow } from '../settings/text-rows';
import { addLinkProperties, openBase, openTemplate } from './actions';

const LINK_FORMS: Record<Settings['linksAs'], string> = {
  section: 'Under a heading',
  properties: 'As properties',
  both: 'Both',
};
const LANGUAGES: Record<Settings['noteLanguage'], string> = {
  note: 'That of each note',
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  it: 'Italiano',
  nl: 'Nederlands',
  pt: 'Português',
  ru: 'Русский',
  zh: '中文',
  ja: '日本語',
};
const WORD_NAMES: Record<WordKey, string> = {
  heading: 'Heading over links',
  myWords: 'Title over your quotes',
  theirWords: 'Title over other people’s quotes',
  supports: 'Supports',
  contradicts: 'Contradicts',
  extends: 'Extends',
  'example of': 'Example of',
  related: 'Related in another way',
};

export function noteSettings(services: Services): SettingDefinitionItem {
  const { settings } = services;
  return {
    type: 'group',
    heading: 'How notes are written',
    items: [
      templateRow(services),
      fileNameRow(services),
      {
        name: 'Write links',
        desc: 'Under a heading, each link has its reason. As properties, such as “supports”, Bases and Dataview can query them.',
        control: { type: 'dropdown', key: 'linksAs', options: LINK_FORMS },
      },
      {
        name: 'Link properties for older Zettels',
        desc: 'Copies the links that they list into their properties. It can be undone.',
        visible: () => settings.value.linksAs !== 'section',
        render: (setting) => addAction(setting, 'Add', () => addLinkProperties(services)),
      },
      {
        name: 'Base of Zettels',
        desc: 'A table of your Zettels by source, by tag and by what they contradict.',
        render: (setting) => addAction(setting, 'Open', () => openBase(services)),
      },
      {
        name: 'Language of headings and relations',
        desc: 'A note whose language is not known gets English.',
        control: { type: 'dropdown', key: 'noteLanguage', options: LANGUAGES },
      },
      wordsPage(services),
    ],
  };
}

function templateRow(services: Services): SettingDefinitionRender {
  const { notes, settings, layouts } = services;
  const row = textRow(services, 'zettelTemplate', {
    name: 'Zettel template',
    desc: 'A note with {{body}}, and any of {{title}}, {{quote}}, {{links}}, {{tags}}, {{source}}, {{speaker}} and {{date:FORMAT}}, in its text or its properties.',
    placeholder: 'None',
    suggest: () => notes.files().map(({ path }) => path),
  });
  const checked = withStatus(services, row, 'The usual layout is used.', async () => {
    await layouts.template(settings.value.zettelTemplate);
    return '';
  });
  return {
    ...checked,
    render: (setting, group) => {
      const close = checked.render(setting, group);
      setting.addExtraButton((button) =>
        button
          .setIcon('pencil')
          .setTooltip('Open the template, or start one')
          .onClick(() => attempt(() => openTemplate(services))),
      );
      return close;
    },
  };
}

function fileNameRow(services: Services): SettingDefinitionRender {
  const row = defaultedRow(services, 'zettelFileName', {
    name: 'Zettel file name',
    desc: 'Such as {{date:YYYYMMDDHHmm}} {{title}}, or the id alone. A slash makes a folder.',
  });
  return withStatus(services, row, 'The title is used.', async () => {
    const [pattern, syntax] = [services.settings.value.zettelFileName, await services.layouts.syntax()];
    const fault = fileNameFault(pattern, syntax);
    if (fault) throw new Error(fault);
    const { folders, name } = zettelName(pattern, 'Bread needs time', { now: new Date(), taken: () => [] }, syntax);
    return `Example: ${folders && `${folders}/`}${name}`;
  });
}

/** Shows under a row what `check` gives for the saved settings, or what it throws and what is done instead. */
function withStatus(
  { settings }: Services,
  row: SettingDefinitionRender,
  instead: string,
  check: () => Promise<string>,
): SettingDefinitionRender {
  const render: SettingDefinitionRender['render'] = (setting, group) => {
    const close = row.render(setting, group);
    const el = setting.descEl.createDiv({ attr: { role: 'status' } });
    let latest = 0;
    const refresh = (): void => {
      const turn = ++latest;
      const show = (text: string, isFault: boolean): void => {
        if (turn !== latest) return;
        el.toggleClass('mod-warning', isFault);
        el.setText(text);
      };
      check().then(
        (text) => show(text, false),
        (error: unknown) => show(`${messageOf(error)} ${instead}`, true),
      );
    };
    refresh();
    const unsubscribe = settings.subscribe(refresh);
    return () => {
      unsubscribe();
      el.remove();
      close?.();
    };
  };
  return { ...row, render };
}

function addAction(setting: Setting, label: string, action: () => Promise<void>): void {
  setting.addButton((button) => button.setButtonText(label).onClick(() => attempt(action)));
}

function wordsPage(services: Services): SettingDefinitionPage {
  const rowFor = (key: WordKey): SettingDefinitionRender =>
    boundTextRow(
      services,
      {
        key: 'noteWords',
        read: ({ noteWords }) => noteWords[key] ?? '',
        write: (word) => services.settings.update(withWord(services.settings.value, key, word)),
      },
      { name: WORD_NAMES[key], placeholder: wordsFor('en')[key], validate: (word) => wordFault(key, word) ?? '' },
    );
  return {
    type: 'page',
    name: 'Your own words',
    desc: 'For the headings and relations, in every note. A relation’s word also names its property.',
    items: WORD_KEYS.map(rowFor),
  };
}

/** The word that is replaced still stands in older notes, and must be known there. */
function withWord({ noteWords, formerNoteWords }: Settings, key: WordKey, word: string): Partial<Settings> {
  const old = noteWords[key];
  const others = formerNoteWords.filter(([known, former]) => known !== key || (former !== old && former !== word));
  return { noteWords: { ...noteWords, [key]: word }, formerNoteWords: old ? [...others, [key, old]] : others };
}
