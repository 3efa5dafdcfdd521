import fc from 'fast-check';
import { SearchRig, WordBagModel } from '../support/search-rig';

const WORDS = 'anchor basil cedar delta ember fjord garnet heron indigo juniper kelp lichen marble nectar'.split(' ');
const FOLDERS = ['', 'a/', 'b/', 'a/deep/'];
const NAMES = ['Heron', 'heron', 'Cedar ember', 'Kelp', 'Plans', 'Misc'];

const path = fc.tuple(fc.constantFrom(...FOLDERS), fc.constantFrom(...NAMES)).map(([at, name]) => `${at}${name}.md`);
const word = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...WORDS) },
  { weight: 1, arbitrary: fc.constantFrom(...NAMES).map((name) => `[[${name}]]`) },
);
const text = fc.array(word, { maxLength: 14, size: 'max' }).map((words) => words.join(' '));
const folder = fc.constantFrom(...FOLDERS.slice(1));
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ is: fc.constant('write' as const), path, text }) },
  fc.record({ is: fc.constant('rename' as const), pick: fc.nat(), path }),
  fc.record({ is: fc.constant('move' as const), from: folder, to: folder }),
  fc.record({ is: fc.constant('exclude' as const), folders: fc.subarray(FOLDERS.slice(1)) }),
  fc.record({ is: fc.constantFrom('delete' as const, 'restart' as const, 'settle' as const), pick: fc.nat() }),
);
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

async function take(rig: SearchRig, action: Step) {
  const paths = [...rig.files.keys()];
  const picked = 'pick' in action ? paths[action.pick % paths.length] : undefined;
  if (action.is === 'write') rig.write(action.path, action.text);
  if (action.is === 'rename' && picked) rig.rename(picked, action.path);
  if (action.is === 'delete' && picked) rig.remove(picked);
  if (action.is === 'exclude') rig.exclude(...action.folders);
  if (action.is === 'restart') await rig.restart();
  if (action.is === 'settle') await Promise.all([rig.search.whenCurrent(), rig.search.related({ text: 'kelp' })]);
  if (action.is !== 'move') return;
  for (const old of paths) if (old.startsWith(action.from)) rig.rename(old, action.to + old.slice(action.from.length));
}

async function answers({ search }: SearchRig) {
  await search.whenCurrent();
  const paths = await search.paths();
  const { notes, embedded } = search.status.value;
  const queries = [
    ...paths.filter((path) => !(path in BYSTANDERS)).map((path) => ({ path })),
    { text: WORDS.slice(0, 5).join(' ') },
  ];
  const related = await Promise.all(queries.map((query) => search.related(query)));
  const rounded = related.map((matches) => matches.map((match) => ({ ...match, score: match.score.toFixed(4) })));
  return { paths, notes, embedded, related: rounded };
}

async function expectAsFresh(rig: SearchRig) {
  const files = [...rig.files].map(([path, { bytes }]) => [path, bytes]);
  const fresh = new SearchRig(Object.fromEntries(files), new WordBagModel());
  fresh.exclude(...rig.excluded);
  try {
    expect(await answers(rig)).toEqual(await answers(fresh));
  } finally {
    rig.search.close();
    fresh.search.close();
  }
}

/** Among this many other notes, a few changes are stored beside the merged batch instead of being merged at once. */
const BYSTANDERS = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`Log ${n}.md`, `w${n} ${WORDS[n % 14]}`]));

it.each([
  ['a small vault', {}, 20],
  ['a larger one', BYSTANDERS, 2],
])('answers as a fresh index would, whatever has happened to %s', async (_name, files, numRuns) => {
  const history = fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 40, size: 'max' }), async (steps) => {
    const rig = new SearchRig(files, new WordBagModel());
    await rig.search.whenSearchable();
    for (const action of steps) await take(rig, action);
    await expectAsFresh(rig);
  });
  await fc.assert(history, { seed: 5, numRuns });
});

it('recovers from a crash at any write', async () => {
  const texts = fc.sample(text, { seed: 2, numRuns: 12 });
  const files = Object.fromEntries(texts.map((content, n) => [`Note ${n}.md`, `${content} w${n}`]));
  const { put } = IDBObjectStore.prototype;
  let crashes = 0;
  for (let writes = 0; writes >= crashes;) {
    writes = 0;
    const fatal = ++crashes;
    // From the fatal write on, nothing reaches the disk.
    const disk = jest.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: unknown, ...values) {
      if (++writes >= fatal) throw new Error('Crashed');
      return put.apply(this, values);
    });
    const rig = new SearchRig(files, new WordBagModel());
    await rig.search.whenCurrent();
    rig.write('Note 1.md', 'basil cedar delta');
    rig.rename('Note 2.md', 'Moved.md');
    rig.remove('Note 3.md');
    await rig.search.whenCurrent();
    rig.notices.length = 0;
    await rig.restart(() => disk.mockRestore());
    expect(rig.notices).toEqual([]);
    await expectAsFresh(rig);
  }
  expect(crashes).toBeGreaterThan(15);
});
