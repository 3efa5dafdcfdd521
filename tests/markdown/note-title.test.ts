import { shownTitle, statedTitle } from '../../src/markdown/note-title';

test.each(['202403110915', '20240311091500', '2024-03-11-0915', '21a3', '1.2b', '1710148500-ABCD'])(
  'a note named %s goes by its stated title',
  (name) => expect(shownTitle(`z/${name}.md`, 'Naps help')).toBe('Naps help'),
);

test.each(['Sleep', '2024-03-11', '20240311', '1984', '3D', '1960s', '202403110915 Sleep'])(
  'a note named %s goes by that',
  (name) => expect(shownTitle(`${name}.md`, 'Naps help')).toBe(name),
);

test.each([
  ['---\ntitle: One\naliases: [Two]\n---\n# Three', 'One'],
  ['---\ntitle: 202403110915\naliases: [Two]\n---\n# Three', 'Two'],
  ['# 202403110915 *Three*\nText', 'Three'],
  ['Text\n\n## Related\n- [[A]]', ''],
])('%j states the title “%s”', (markdown, title) => expect(statedTitle(markdown)).toBe(title));
