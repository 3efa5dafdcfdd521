import fc from 'fast-check';
import { parse } from 'yaml';
import { changesBetween } from '../../src/markdown/changes';
import {
  addToList,
  aliasesOf,
  readList,
  readScalar,
  removeProperty,
  setProperty,
  splitFrontmatter,
} from '../../src/markdown/frontmatter';
import { frontmatterTags, intendedTags, isWithinTag, tagsByFrequency, tagsOf, validTag } from '../../src/markdown/tags';
import { savedNotes, SEEDED } from '../support/generated-notes';

const withYaml = (yaml: string) => `---\n${yaml}\n---\nBody\n`;
const propertiesOf = (text: string) => parse(splitFrontmatter(text).yaml ?? '');

describe('frontmatter', () => {
  it.each([
    'tags: [a, "b"]',
    'tags: a, b',
    'tags: a b # why',
    'tags:\n  - a\n\n  # why\n  - "#b"\nother: c',
    'tags:\n- #a\n- 2024\n- null\n-\n- b',
    'Tag: "#a #b"',
    'broken: "[\ntags: [a,\n  b',
  ])('reads the tags of %j', (yaml) => {
    expect(intendedTags(withYaml(yaml))).toEqual(['a', 'b']);
    expect(intendedTags(`\uFEFF${withYaml(yaml).replaceAll('\n', '\r\n')}`)).toEqual(['a', 'b']);
  });

  it('reads aliases under either key, and keeps a quoted comma', () => {
    expect(aliasesOf(withYaml(`aliases: ["One, two", 'It''s']\nalias: Three`))).toEqual(['One, two', "It's", 'Three']);
  });

  it('does not take a nested key or the body for a property', () => {
    expect(readScalar('---\nouter:\n  status: a\n---\nstatus: b', 'status')).toBeNull();
  });

  it.each(['tags: a', 'tags: [a]', '# a comment\ntags:\n  - a'])('adds a key beside %j and keeps its bytes', (yaml) => {
    const saved = withYaml(yaml).replaceAll('\n', '\r\n');
    const changed = setProperty(saved, 'publish', true);
    expect(changed).toBe(saved.replace('\r\n---\r\nBody', '\r\npublish: true\r\n---\r\nBody'));
    expect(propertiesOf(changed)).toMatchObject({ ...propertiesOf(saved), publish: true });
  });

  describe.each([
    '{\n  "tags": ["a", "b"],\n  "note": "x, }: \\"y"\n}',
    '{"note":{"tags":1},"tags":["a","b"]}',
    "# why\n{ tags: [a, b], note: it's } # so",
    '  tags:\n    - a\n    - b\n  note: |\n    tags: c',
    '\n tags:\n - a\n - b',
    'tags: [\n  a, # why\n  b,\n]',
  ])('written as %j', (yaml) => {
    const note = withYaml(yaml);

    it('is read', () => expect(readList(note, 'tags')).toEqual(['a', 'b']));

    it('takes a key, changes it and gives it up, and nothing else changes', () => {
      const changed = setProperty(setProperty(note, 'at-uri', 'old'), 'at-uri', 'at://a/b');
      expect(propertiesOf(changed)).toEqual({ ...propertiesOf(note), 'at-uri': 'at://a/b' });
      expect(readScalar(changed, 'at-uri')).toBe('at://a/b');
      expect(removeProperty(changed, 'at-uri')).toBe(note);
      expect(propertiesOf(removeProperty(changed, 'tags'))).toEqual({ ...propertiesOf(changed), tags: undefined });
    });

    it('takes an item into its list', () => {
      expect(propertiesOf(addToList(note, 'tags', ['b', '[[c]]']))).toEqual({
        ...propertiesOf(note),
        tags: ['a', 'b', '[[c]]'],
      });
    });
  });

  it('keeps JSON as JSON', () => {
    expect(setProperty(withYaml('{\n\t"a": 1\n}'), 'b', ['c'])).toBe(withYaml('{\n\t"a": 1,\n\t"b": ["c"]\n}'));
    expect(setProperty(withYaml('{}'), 'b', 2)).toBe(withYaml('{"b": 2}'));
  });

  it.each([
    ['z: 1', ['n']],
    ['up:\nz: 1', ['n']],
    ['up: []', ['n']],
    ['up: "[[a]]" # why', ['[[a]]', 'n']],
    ['up: a # why', ['a', 'n']],
    ['{"up": "a"}', ['a', 'n']],
  ])('adds to the list of %j by inserting alone', (yaml, list) => {
    const changed = addToList(withYaml(yaml), 'up', ['n']);
    expect(propertiesOf(changed).up).toEqual(list);
    expect(changesBetween(withYaml(yaml), changed).filter(({ start, end }) => start < end)).toEqual([]);
  });

  it('replaces a value with all its lines', () => {
    expect(setProperty(withYaml('a:\n  - 1\n  - 2\n# kept\nb: 3'), 'a', 'x')).toBe(withYaml('a: x\n# kept\nb: 3'));
  });

  it('writes any text so that a YAML parser, and the lenient reader, read it back', () => {
    const tricky = fc.constantFrom('no', '1e3', 'a: b', '- a', '#a', '[[a]]', 'a\n---\nb: c', '<% a %>', 'null', 'a ');
    const readsBack = (value: string) => {
      const note = setProperty(setProperty('Body', 'one', value), 'many', [value]);
      expect(propertiesOf(note)).toEqual({ one: value, many: [value] });
      expect([readScalar(note, 'one'), readList(note, 'many')]).toEqual([value, [value]]);
    };
    fc.assert(fc.property(fc.oneof(tricky, fc.string({ unit: 'binary', minLength: 1 })), readsBack), SEEDED);
  });

  it('restores every byte when a key is set and removed', () => {
    const restores = (note: string) => {
      fc.pre(splitFrontmatter(note).yaml !== '');
      expect(removeProperty(setProperty(note, 'publish', true), 'publish')).toBe(note);
    };
    fc.assert(fc.property(savedNotes, restores), SEEDED);
  });
});

describe('tags', () => {
  it.each([
    ['#Machine learning!', 'Machine-learning'],
    ['a // b/', 'a/b'],
    ['卡片 笔记', '卡片-笔记'],
    ['2024', null],
    ['?', null],
  ])('makes %j into %j', (text, tag) => {
    expect(validTag(text)).toBe(tag);
  });

  it('finds tags in the body, but not in code or addresses', () => {
    expect(tagsOf(`${withYaml('tags: a')}#b/c \`#d\` https://e.org/#f`)).toEqual(['a', 'b/c']);
  });

  it('sees what Obsidian sees', () => {
    const yamls = ['tags: a', 'Tags: ["#a", b c, 12]', '{"tags": "a"}', 'tags: a, b', 'tag: a'];
    expect(yamls.map((yaml) => frontmatterTags(withYaml(yaml)))).toEqual([['a'], ['a'], ['a'], [], []]);
    expect(tagsOf('A %% #b %% <!-- #c --> \\[#d \\#e\n%%\n#f\n%%')).toEqual(['b', 'd', 'f']);
  });

  it('takes a nested tag to be within its parent, and a longer one not', () => {
    expect([isWithinTag('#Private/diary', 'private'), isWithinTag('privateer', '#private')]).toEqual([true, false]);
  });

  it('ranks tags by how many notes use them', () => {
    expect(tagsByFrequency([['#a', '#a', '#a', '#B'], ['#b'], ['#12']])).toEqual(['B', 'a']);
  });
});
