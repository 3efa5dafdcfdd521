import type { SettingDefinitionItem } from 'obsidian';
import { exclusionsWarning, folderFault } from '../../vault/exclusion-rules';
import type { Services } from '../services';
import { confirmExclusions } from '../settings/lift-exclusions';
import { textRow } from '../settings/text-rows';

export const LENGTHS = { 5: '5 min', 10: '10 min', 20: '20 min', open: 'Open' };

export function interviewSettings(services: Services): SettingDefinitionItem[] {
  return [
    {
      type: 'group',
      heading: 'Interviews and distilling',
      items: [
        {
          name: 'Interview length',
          desc: 'About how long a new interview takes before it winds up. You can always go on, or finish sooner.',
          control: { type: 'dropdown', key: 'interviewLength', options: LENGTHS },
        },
        {
          name: 'Review first',
          desc: 'Shows the proposed Zettels before anything is written. When this is off, the sure ones are written at once, and you can undo that.',
          control: { type: 'toggle', key: 'reviewFirst' },
        },
        {
          name: 'Your name in transcripts',
          desc: 'Tells your words from other speakers’, whose ideas are credited to them. Part several names with commas.',
          aliases: ['speaker'],
          control: { type: 'text', key: 'ownNames', placeholder: 'Me, Speaker 1' },
        },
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
        textRow(services, 'exclusions', {
          name: 'Excluded notes',
          desc: 'Folders, notes, #tags or /patterns/, one on each line. They are never indexed, suggested, published or sent to a service. Obsidian’s own excluded files count too.',
          rows: 4,
          placeholder: 'Journal\n#private',
          // It only warns. A refusal would leave the other lines unsaved, and their notes not excluded.
          warn: exclusionsWarning,
          confirm: (text) => confirmExclusions(services, text),
        }),
      ],
    },
  ];
}
