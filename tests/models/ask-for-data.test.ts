import * as z from 'zod/mini';
import { askForData, askForText } from '../../src/models/ask-for-data';
import { CutOff } from '../../src/models/model-error';
import { ScriptedModel } from '../support/scripted-model';
import { ASK } from './setup';

const schema = z.object({ tags: z.array(z.string()).check(z.minLength(1)) });

it.each(['{"tags":["a"]}', '```json\n{"tags":["a"]}\n```', 'Here it is: {"tags":["a"]} Enjoy!'])(
  'reads %j with one request',
  async (reply) => {
    expect(await askForData(new ScriptedModel([reply]), ASK, schema)).toEqual({ tags: ['a'] });
  },
);

it('sends a faulty reply back with the rule that it broke', async () => {
  const model = new ScriptedModel(['{"tags":[]}', '{"tags":["a"]}']);
  expect(await askForData(model, ASK, schema)).toEqual({ tags: ['a'] });
  expect(model.requests[1].turns.slice(1)).toEqual([
    { role: 'model', text: '{"tags":[]}' },
    { role: 'user', text: expect.stringMatching(/reply\.tags.*"minimum":1/) },
  ]);
});

it('leaves out a faulty reply that would overfill the context', async () => {
  const model = new ScriptedModel(['babble '.repeat(400), '{"tags":["a"]}']);
  model.contextTokens = 1024;
  await askForData(model, ASK, schema);
  expect(JSON.stringify(model.requests[1].turns)).not.toContain('babble');
});

it('gives up after one repair', async () => {
  const model = new ScriptedModel(['', 'null', '{"tags":["a"]}']);
  await expect(askForData(model, ASK, schema)).rejects.toMatchObject({ kind: 'malformed' });
  expect(model.requests).toHaveLength(2);
});

describe('a list', () => {
  const note = z.object({ title: z.string(), tags: z.array(z.string()).check(z.maxLength(2)) });
  const list = z.object({ notes: z.array(note).check(z.maxLength(3)) });
  const notes = ['A "}]," b', 'C \\', 'D'].map((title) => ({ title, tags: ['x', 'y'] }));
  const cut = (text: string) => new ScriptedModel([new CutOff('Cut off.', text)]);

  it.each(['', '```json\n'])('keeps exactly its whole items wherever it is cut off, after %j', async (before) => {
    const whole = before + JSON.stringify({ notes });
    const ends = notes.map((item) => whole.indexOf(JSON.stringify(item)) + JSON.stringify(item).length);
    for (let length = 0; length < whole.length; length++) {
      const kept = notes.filter((_, at) => ends[at] <= length);
      const onLoss = jest.fn();
      const result = await askForData(cut(whole.slice(0, length)), { ...ASK, onLoss }, list).catch((error) => error);
      expect(result).toEqual(kept.length > 0 ? { notes: kept } : expect.any(CutOff));
      expect(onLoss.mock.calls).toEqual(kept.length > 0 ? [[{ cutOff: true, dropped: 0 }]] : []);
    }
  });

  it('does not keep a number that may have been cut short', async () => {
    expect(await askForData(cut('{"n":[1, 25, 3'), ASK, z.object({ n: z.array(z.number()) }))).toEqual({ n: [1, 25] });
  });

  it('loses only its faulty items, is trimmed to its limits, and costs no second request', async () => {
    const long = { title: 'D', tags: ['x', 'y', 'z'] };
    const model = new ScriptedModel([{ json: { notes: [{ title: 7 }, notes[0], null, notes[1], long, notes[0]] } }]);
    const onRemark = jest.fn();
    expect(await askForData(model, { ...ASK, onRemark }, list)).toEqual({ notes });
    expect(onRemark.mock.calls).toEqual([['2 items in the reply from Scripted model could not be used.']]);
  });

  it('is repaired when no item is sound', async () => {
    const model = new ScriptedModel([{ json: { notes: [{ title: 7 }, {}] } }, { json: { notes } }]);
    expect(await askForData(model, ASK, list)).toEqual({ notes });
    expect(model.requests[1].turns[2].text).toContain('reply.notes.1.title');
  });
});

it('gives the text that came before the cap', async () => {
  const model = new ScriptedModel([['Bread ', 'needs', new CutOff('Cut off.', 'Bread needs')], 'Time. ']);
  expect(await askForText(model, ASK)).toEqual({ text: 'Bread needs', cutOff: true });
  expect(await askForText(model, ASK)).toEqual({ text: 'Time.', cutOff: false });
});
