import { withReasons } from '../../src/app/link-reasons';
import { saveDraft } from '../../src/app/synthesise';
import { linkTargets } from '../../src/publish/public-notes';
import { publicText } from '../../src/publish/public-text';
import { reasonCheck } from '../../src/publish/reasons';
import { interviewOf, MemoryParts } from '../support/memory-parts';
import { TEMPLATES } from '../support/zettel-templates';
import { notesOf } from './device';

const BODY = 'Steam in the oven keeps the crust soft.';
const SECRET = 'A quokka bakes a soft crust by throwing ice into the oven.';
const FILES = { 'Diary.md': SECRET };

async function quotingZettel(template: string) {
  const parts = new MemoryParts({ ...FILES, 'Form.md': template });
  Object.assign(parts.settings, { zettelTemplate: template && 'Form.md' });
  const draft = { title: 'Steam delays the crust', body: BODY, tags: [], quotes: [BODY] };
  const links = await withReasons(
    [{ target: 'Diary.md', relation: 'related', reason: '' }],
    { title: draft.title, markdown: BODY },
    { notes: parts.vault, search: parts.search },
  );
  const [{ path }] = (await saveDraft(draft, interviewOf('Bread', BODY), links, parts)).zettels;
  return parts.files.get(path)!;
}

function publicRecord(note: string, files: Record<string, string>, published: string[] = []) {
  const known = new Map(published.map((path) => [path, { uri: 'at://diary', title: 'Diary' }]));
  const givesAway = reasonCheck([], () => ({ whole: 'Rewritten since.', shown: 'Rewritten since.' }));
  return JSON.stringify(publicText(note, linkTargets(notesOf(files), 'Me.md', known), givesAway));
}

test.each([['no template', ''], ...Object.entries(TEMPLATES)])(
  'with %s, the sentence that a Zettel quotes from another note is never published',
  async (_, template) => {
    const note = await quotingZettel(template);
    expect(note).toContain(SECRET);
    const records = {
      unpublished: publicRecord(note, FILES),
      deleted: publicRecord(note, {}),
      publishedWithoutIt: publicRecord(note, FILES, ['Diary.md']),
      underAnotherHeading: publicRecord(note.replace('## Related', '## Mine'), FILES),
      moved: publicRecord(note.replace('## Related', '').replace('- [[Diary]]', 'See [[Diary]]'), FILES),
      unlinked: publicRecord(note.replace('[[Diary]]', 'Diary'), FILES),
    };
    for (const record of Object.values(records)) expect(record).toContain(BODY);
    expect(Object.entries(records).filter(([, record]) => record.includes('quokka'))).toEqual([]);
  },
);
