import type { SettingDefinitionItem } from 'obsidian';
import { Observable } from '../../state/observable';
import { exclusionsWarning, folderFault } from '../../vault/exclusion-rules';

export function interviewSettings(): SettingDefinitionItem[] {
  const warning = new Observable('');
  return [
    {
      type: 'group',
      heading: 'Folders and exclusions',
      items: [
        {
          name: 'Interview folder',
          desc: 'Where each interview is kept as a note.',
          control: { type: 'folder', key: 'interviewFolder', validate: folderFault },
        },
        {
          name: 'Zettel folder',
          desc: 'Where new Zettels go.',
          control: { type: 'folder', key: 'zettelFolder', validate: folderFault },
        },
        {
          name: 'Persona folder',
          desc: 'Each note here is an interviewer of your own. A language model follows its text, and the built-in guide asks its questions.',
          control: { type: 'folder', key: 'personaFolder', validate: folderFault },
        },
        {
          name: 'Excluded notes',
          desc: 'Folders, notes, #tags or /patterns/, one on each line. They are never indexed, suggested, published or sent to a service. Obsidian’s own excluded files count too.',
          control: {
            type: 'textarea',
            key: 'exclusions',
            rows: 4,
            placeholder: 'Journal\n#private',
            // It only warns. A refusal would leave the other lines unsaved, and their notes not excluded.
            validate: (value) => warning.set(exclusionsWarning(value)),
          },
        },
        {
          name: 'Check your exclusions',
          searchable: false,
          visible: () => warning.value !== '',
          render: ({ descEl }) => {
            const el = descEl.createDiv({ cls: 'mod-warning', text: warning.value, attr: { role: 'status' } });
            const unsubscribe = warning.subscribe((text) => el.setText(text));
            return () => {
              unsubscribe();
              el.remove();
            };
          },
        },
      ],
    },
  ];
}
