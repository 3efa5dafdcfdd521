import { builtInDrafts } from '../../src/synthesis/built-in/drafts';
import { sourceOfNote } from '../../src/synthesis/note-source';
import { passageDrafts } from '../../src/synthesis/passage-drafts';
import { verifiedQuotes } from '../../src/synthesis/quotes';
import { interviewOf } from '../support/memory-parts';
import { type Reply, ScriptedModel } from '../support/scripted-model';

const RAMBLE =
  "So we tried a bigger shed first. And it's like, you know, it never helps, because they just fill it up, the tools pile up to fit whatever shed you give them.";
const TALK = sourceOfNote('Talk.md', `Host: What did you learn?\n\nGuest: ${RAMBLE}\n\nHost: Why?\n\nGuest: Hm.`);

async function draftsWith(reply: Reply, source = TALK) {
  const model = Object.assign(new ScriptedModel(), { small: true, otherwise: reply });
  return { model, ...(await passageDrafts(source, { model, vaultTags: [], noted: [] }, [])) };
}

it('writes a claim that stays close to its passage, over a true quote, and drops what the model adds after it', async () => {
  const { drafts } = await draftsWith('Tools pile up to fit whatever shed you give them. Studies agree.');
  expect(drafts).toMatchObject([{ title: 'Tools pile up to fit whatever shed you give them' }]);
  expect(drafts[0].body).not.toMatch(/Studies|you know/);
  expect(verifiedQuotes(drafts[0], TALK.answers)).toMatchObject([{ speaker: 'Guest' }]);
});

it.each([
  'Empowering Tool Storage',
  'A bigger shed always helps.',
  'Tools pile up to fit 3 sheds.',
  'Minimalism brings lasting peace of mind.',
  'It fills up with tools.',
  'Tools do not pile up.',
  'Tools pile up to fit whatever shed you give them, and they fill it up with the',
  '',
])('never shows the reply %j', async (reply) => {
  const { drafts, heldBack } = await draftsWith(reply);
  expect({ drafts, heldBack }).toEqual(await builtInDrafts(TALK, []));
  expect(drafts.length + heldBack.length).toBe(1);
});

it('keeps a list whole', async () => {
  const said =
    'So what keeps tools from rusting is, you know, the oiling, and cleaning, and drying them, it all matters.';
  const title = 'Oiling, cleaning, and drying keep tools from rusting';
  const talk = sourceOfNote('Talk.md', `Host: Why?\n\nGuest: ${said}\n\nHost: Why?\n\nGuest: Hm.`);
  const { drafts, heldBack } = await draftsWith(`${title}.`, talk);
  expect([...drafts, ...heldBack]).toMatchObject([{ title }]);
});

it('only offers a claim whose reason was made up, and without that reason', async () => {
  const title = 'Tools pile up to fit whatever shed you give them';
  const { drafts, heldBack } = await draftsWith(`${title}, because shopping soothes anxious owners.`);
  expect([drafts, heldBack]).toMatchObject([[], [{ title, body: expect.not.stringContaining('shopping') }]]);
});

it('only offers a claim that joins two sentences', async () => {
  const title = 'Tools fill up any bigger shed you try first';
  expect(await draftsWith(`${title}.`)).toMatchObject({ drafts: [], heldBack: [{ title }] });
});

it('caps each reply, and opens every request alike', async () => {
  const source = interviewOf(
    'Sheds',
    'It collapses whenever the roof gets humid.',
    'Anyway, they rust unless somebody oils the blades.',
  );
  const { model } = await draftsWith('No.', source);
  const [first, second] = model.requests;
  expect([model.requests.length, first.replyTokens! < 60]).toEqual([2, true]);
  expect([second.system, second.turns.slice(0, -1)]).toEqual([first.system, first.turns.slice(0, -1)]);
});

it('asks nothing about an answer that has its own title', async () => {
  const { model, drafts } = await draftsWith(
    'No.',
    interviewOf('Bread', 'Wet dough needs folding rather than kneading.'),
  );
  expect([model.requests.length, drafts.length]).toEqual([0, 1]);
});
