import { figuresOf } from '../../tools/eval/figures';
import { modelsFrom } from '../../tools/eval/provider';
import { Replay } from '../../tools/eval/replay';
import { TUNED_SCRIPTS } from '../../tools/eval/tuned-scripts';
import { FakeGemini } from '../support/fake-gemini';
import { FakeOpenAi } from '../support/fake-openai';

const SAID = 'Wet dough needs folding rather than kneading.';
const SCRIPT = { name: 'bread', topic: 'Bread', answers: [SAID, 'Yes.'], planted: [['dough', 'fold'], ['steam']] };
const ZETTELS = [
  { title: 'Wet dough needs folding', body: SAID, tags: ['bread'], evidence: [1] },
  { title: 'Salt kills yeast', body: 'It does.', tags: ['bread'], evidence: [9] },
];

it('measures the built-in guide when the environment names no provider', async () => {
  const figures = figuresOf([await new Replay(modelsFrom({})).interview(SCRIPT)]);
  expect(figures).toEqual({
    Sources: '1',
    'Zettels written': '1',
    'Planted ideas recovered': '1 of 2',
    'Near-duplicates': '0 of 1',
  });
});

it('gets an idea from each tidy answer, whatever the guide had asked', async () => {
  const trials = [];
  for (const script of TUNED_SCRIPTS) trials.push(await new Replay(modelsFrom({})).interview(script));
  expect(parseInt(figuresOf(trials)['Planted ideas recovered'])).toBeGreaterThanOrEqual(34);
});

it.each([
  ['Gemini', () => new FakeGemini(), ({ url, key }) => ({ GEMINI_BASE_URL: url, GEMINI_API_KEY: key })],
  [
    'an OpenAI server',
    () => Object.assign(new FakeOpenAi(), { models: ['fake-70b'] }),
    ({ url, key }) => ({ OPENAI_BASE_URL: url, OPENAI_API_KEY: key, OPENAI_MODEL: 'fake-70b' }),
  ],
])('counts the faults in the replies of %s', async (_, make, environmentOf) => {
  const server = await make().start();
  server.reply('Why bread? And how?', 'Why bread, and how?', 'Not JSON.', { json: { zettels: ZETTELS } });
  const trial = await new Replay(modelsFrom(environmentOf(server))).interview(SCRIPT).finally(() => server.close());
  expect(trial.failures).toEqual([]);
  expect(figuresOf([trial])).toEqual({
    Sources: '1',
    'Valid first replies': '0 of 1',
    'Zettels written': '1',
    'Drafts held back': '1',
    'Planted ideas recovered': '1 of 2',
    'Near-duplicates': '0 of 1',
    'Requests used': '4',
  });
});
