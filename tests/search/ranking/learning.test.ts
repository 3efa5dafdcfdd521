import { modelFor, type Pair } from '../../../src/search/ranking/exercises';
import { DEFAULT_MODEL } from '../../../src/search/ranking/link-model';
import { SIGNAL_NAMES } from '../../../src/search/ranking/signals';
import DEFAULTS from '../../../src/search/ranking/default-model.json';
import { habitualVault, topicText } from '../../support/habitual-vault';
import { SearchRig } from '../../support/search-rig';
import { RankedVault } from './ranked-vault';

const learn = (vault: RankedVault, dismissed: Pair[] = []) =>
  modelFor(vault.ranker.catalogue, { dismissed }, { meaningOf: () => undefined });

async function bestChance(vault: RankedVault, dismissed?: Pair[]) {
  vault.ranker.model = await learn(vault, dismissed);
  return (await vault.related({ path: 'New.md', text: topicText(3) }))[0];
}

test('the defaults were fitted for the signals that there are', () => {
  expect(Object.keys(DEFAULTS.order)).toEqual(SIGNAL_NAMES);
});

test('a vault with few links, or only those of Zettels, keeps the defaults', async () => {
  const zettels = Object.entries(habitualVault('alike')).map(([path, text]) => [path, `---\nzettel: 1\n---\n${text}`]);
  expect(await learn(new RankedVault(Object.fromEntries(zettels)))).toBe(DEFAULT_MODEL);
  expect(await learn(new RankedVault(habitualVault('alike', 4)))).toBe(DEFAULT_MODEL);
});

test('the same match is confident only where the author links notes that are alike', async () => {
  const [alike, unlike] = await Promise.all([
    bestChance(new RankedVault(habitualVault('alike'))),
    bestChance(new RankedVault(habitualVault('unlike'))),
  ]);
  expect([alike.confident, unlike.confident]).toEqual([true, false]);
  expect(alike.score).toBeGreaterThan(2 * unlike.score);
});

test('dismissing such matches lowers their chance', async () => {
  const vault = new RankedVault(habitualVault('none'));
  const before = await bestChance(vault);
  const dismissed = [5, 6, 7, 8, 9].map((n): Pair => [`A${n}.md`, `B${n}.md`]);
  expect((await bestChance(vault, dismissed)).score).toBeLessThan(0.8 * before.score);
});

test('links that the user accepted for Zettels raise the chance of their like, until they are taken out', async () => {
  const zettels = (habit: 'alike' | 'none') =>
    Object.entries(habitualVault(habit)).map(([path, text]) => [path, `---\nzettel: 1\n---\n${text}`]);
  const rig = new SearchRig(Object.fromEntries(zettels('alike')));
  const chance = async () => {
    await rig.search.whenLearned();
    return (await rig.search.related({ path: 'New.md', text: topicText(3) })).find(({ path }) => path === 'B3.md')!
      .score;
  };
  const before = await chance();
  for (let n = 5; n < 20; n++) rig.search.accept(`A${n}.md`, [`B${n}.md`]);
  await rig.search.whenLearned();
  await rig.restart();
  rig.search.useDismissals([['Gone.md', 'Lost.md']]);
  const accepted = await chance();
  for (const [path, text] of zettels('none')) rig.write(path, text);
  const undone = await chance();
  await rig.search.rebuild();
  const untaught = await chance();
  rig.search.close();

  expect(accepted).toBeGreaterThan(before);
  expect(undone).toBe(untaught);
});

test('what was learned is there after a restart, and follows the vault when that changes', async () => {
  const rig = new SearchRig(habitualVault('unlike'));
  const chance = async () => (await rig.search.related({ path: 'New.md', text: topicText(3) }))[0].score;
  await rig.search.whenCurrent();
  const unlearned = await chance();
  await rig.search.whenLearned();
  const learned = await chance();
  await rig.restart();
  const restarted = await chance();
  for (const [path, text] of Object.entries(habitualVault('alike'))) rig.write(path, text);
  await rig.search.whenLearned();
  const relearned = await chance();
  rig.search.close();

  expect(learned).toBeLessThan(unlearned);
  expect(restarted).toBe(learned);
  expect(relearned).toBeGreaterThan(2 * learned);
});
