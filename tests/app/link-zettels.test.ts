import { applyPlan, planLinks, type Sibling } from '../../src/app/link-zettels';
import { matchFor } from '../support/link-styles';
import { MemoryParts } from '../support/memory-parts';
import { ScriptedModel } from '../support/scripted-model';

const BODY = 'Turning a compost heap each week lets its heat escape.';
const OLD = 'Turning the compost heap each week keeps microbes supplied with air.';

async function linked(files: Record<string, string>, rest: Partial<Sibling>, model: ScriptedModel | null = null) {
  const parts = new MemoryParts({ 'Z.md': BODY, ...files });
  parts.mentions = [{ path: 'B/Compost heap.md', name: 'Compost heap', telling: true }];
  const draft = { title: 'Leave compost alone', body: BODY, tags: [], quotes: [] };
  const zettel = { path: 'Z.md', draft, links: [], isExcluded: false, isNewer: false, matches: [], ...rest };
  const [plan] = await planLinks([zettel], { model });
  const { restates } = await applyPlan(plan, parts);
  return { text: parts.files.get('Z.md'), restates };
}

test.each([
  ['no model', null],
  [
    'a model that disagrees',
    new ScriptedModel([{ json: { links: [{ from: 1, to: 2, relation: 'supports', reason: 'Yes.' }] } }]),
  ],
])('a given link is made with %s, and the older note is quoted and is no twin', async (_, model) => {
  const given = [{ target: 'Old.md', relation: 'contradicts', reason: '' }] as const;
  const matches = [matchFor('Old', { confident: true, passage: BODY })];
  expect(await linked({ 'Old.md': OLD }, { given, matches }, model)).toEqual({
    text: `${BODY}\n\n## Related\n- [[Old]] (contradicts): “${OLD}”\n`,
  });
});

test('a match that is not confident is not linked, however much it shares', async () => {
  const matches = [matchFor('Old', { strength: 'strong' })];
  expect((await linked({ 'Old.md': OLD }, { matches })).text).toBe(BODY);
});

test('a name that two notes bear links one of them', async () => {
  const matches = [matchFor('Compost heap', { path: 'A/Compost heap.md', confident: true })];
  const { text } = await linked({ 'A/Compost heap.md': OLD, 'B/Compost heap.md': 'A band.' }, { matches });
  expect(text?.match(/\[\[/g)).toHaveLength(1);
  expect(text).toContain(OLD);
});

test('a note that is named by id is linked by its title', async () => {
  const matches = [matchFor('Compost needs air', { path: '202403110915.md', confident: true })];
  const { text } = await linked({ '202403110915.md': `# Compost needs air\n${OLD}` }, { matches });
  expect(text).toContain('- [[202403110915|Compost needs air]] (related)');
});
