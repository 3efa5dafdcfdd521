import type { BasesConfigFile } from 'obsidian';
import { type NoteHabits, propertyFor } from '../../markdown/note-words';
import { SPARE_SOURCE_KEY, VERSION_KEY } from '../../synthesis/zettel-note';

/** A Base of all Zettels. `sharedTags` are those that the template gives every one, and that would make a single group. */
export function zettelBase(habits: NoteHabits, sharedTags: readonly string[]): BasesConfigFile {
  const contradicts = propertyFor('contradicts', habits);
  const groupedBy = (property: string): object => ({ property, direction: 'ASC' });
  const ownTags = sharedTags.length > 0 ? `.filter(!${JSON.stringify(sharedTags)}.contains(value))` : '';
  return {
    filters: { and: [`file.hasProperty("${VERSION_KEY}")`] },
    formulas: {
      zettel: 'if(note.title, file.asLink(note.title), file.asLink())',
      source: `if(note["${SPARE_SOURCE_KEY}"], note["${SPARE_SOURCE_KEY}"], note.source)`,
      tag: `file.tags.map(value.toString().replace("#", ""))${ownTags}[0]`,
    },
    properties: {
      'formula.zettel': { displayName: 'Zettel' },
      'formula.source': { displayName: 'Source' },
      'formula.tag': { displayName: 'First tag' },
    },
    views: [
      {
        type: 'table',
        name: 'By source',
        groupBy: groupedBy('formula.source'),
        order: ['formula.zettel', 'file.tags', 'file.ctime'],
      },
      {
        type: 'table',
        name: 'By tag',
        groupBy: groupedBy('formula.tag'),
        order: ['formula.zettel', 'file.tags', 'formula.source'],
      },
      {
        type: 'table',
        name: 'Contradictions',
        filters: { and: [`file.hasProperty(${JSON.stringify(contradicts)})`] },
        order: ['formula.zettel', `note.${contradicts}`, 'formula.source'],
      },
    ],
  };
}
