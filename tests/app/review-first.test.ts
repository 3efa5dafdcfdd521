import { readFileSync } from 'node:fs';
import { KeptReviews, type Review } from '../../src/app/review';
import { synthesiseReviewed } from '../../src/app/review-first';
import { titleOf } from '../../src/markdown/paths';
import { readZettel } from '../../src/synthesis/zettel-note';
import { INTERVIEW, interviewOf, MemoryParts } from '../support/memory-parts';
import { type RecordedRequest, ScriptedModel } from '../support/scripted-model';

const SAID = [
  'A cold night in the fridge deepens the flavour of a loaf.',
  'Wet dough needs folding rather than kneading.',
  'Steam keeps the crust soft while the loaf rises.',
];
const TITLES = SAID.map((said) => said.slice(0, -1));
const SOURCE = interviewOf('Bread', ...SAID);
const ZETTELS = {
  json: { zettels: TITLES.map((title, at) => ({ evidence: [at + 1], title, body: SAID[at], tags: ['bread'] })) },
};
/** The first two link to the third. */
const LINKS = ({ turns }: RecordedRequest) => {
  const { notes } = JSON.parse(turns[0].text);
  const [first, second, to] = TITLES.map((title) => notes.find((note) => note.title === title).number);
  return {
    json: { links: [first, second].map((from) => ({ from, to, relation: 'extends', reason: 'It goes further.' })) },
  };
};

function rig(stored: unknown = null) {
  const parts = new MemoryParts();
  const model = new ScriptedModel([ZETTELS, LINKS]);
  const device = {
    load: () => stored,
    save: (_: string, value: unknown) => void (stored = JSON.parse(JSON.stringify(value))),
  };
  const kept = new KeptReviews(device);
  const review = (show: (review: Review) => void) => {
    const run = new AbortController();
    return synthesiseReviewed(SOURCE, parts, { model, signal: run.signal }, { kept, show, cancel: () => run.abort() });
  };
  const notes = () => Object.entries(parts.zettels()).map(([path, text]) => readZettel(text, path));
  return { parts, model, kept, review, notes };
}

const retitle = (review: Review, at: number, title: string) =>
  review.change(review.proposals[at].id, ({ draft }) => ({ draft: { ...draft, title } }));

it('writes nothing until the user saves, and then only what is ticked, as it was edited', async () => {
  const { parts, review, notes, kept } = rig();
  const { zettels, declined } = await review((shown) => {
    expect(parts.zettels()).toEqual({});
    shown.change(shown.proposals[1].id, () => ({ isTicked: false }));
    retitle(shown, 2, 'Steam buys time');
    shown.save();
  });
  expect(notes().map(({ title }) => title)).toEqual([TITLES[0], 'Steam buys time']);
  expect(zettels[0].links.map(({ target }) => titleOf(target))).toEqual(['Steam buys time']);
  expect([declined.map(({ title }) => title), kept.of(INTERVIEW)]).toEqual([[TITLES[1]], undefined]);
});

it('makes no link that was unticked, and none to a Zettel that was', async () => {
  const { review } = rig();
  const { zettels } = await review((shown) => {
    shown.change(shown.proposals[2].id, () => ({ isTicked: false }));
    shown.save();
  });
  expect(zettels.flatMap(({ links }) => links)).toEqual([]);
  const other = await rig().review((shown) => {
    shown.change(shown.proposals[0].id, ({ links }) => ({
      links: links.map((link) => ({ ...link, isTicked: false })),
    }));
    shown.save();
  });
  expect(other.zettels.map(({ links }) => links.length)).toEqual([0, 1, 0]);
});

it('merges two into one with the words and quotes of both, and moves the links', async () => {
  const { review, notes } = rig();
  const { zettels } = await review((shown) => {
    shown.merge(shown.proposals[2].id, shown.proposals[0].id);
    shown.save();
  });
  expect(notes()[0]).toMatchObject({
    body: `${SAID[0]}\n\n${SAID[2]}`,
    quotes: [{ text: SAID[0] }, { text: SAID[2] }],
  });
  expect(zettels.map(({ links }) => links.map(({ target }) => titleOf(target)))).toEqual([[], [TITLES[0]]]);
});

it('goes on as it was left when it was closed, with no further request', async () => {
  const { parts, review, notes, model } = rig();
  await expect(review((shown) => (retitle(shown, 0, 'Chill it'), shown.close()))).rejects.toThrow();
  expect(parts.zettels()).toEqual({});
  await review((shown) => shown.save());
  expect([notes().map(({ title }) => title), model.requests.length]).toEqual([['Chill it', TITLES[1], TITLES[2]], 2]);
});

it('forgets a review that is discarded', async () => {
  const { review, kept } = rig();
  await expect(review((shown) => shown.discard())).rejects.toThrow();
  expect(kept.of(INTERVIEW)).toBeUndefined();
});

it('opens a kept review of version 1', () => {
  const stored = JSON.parse(readFileSync('tests/fixtures/review/v1.json', 'utf8'));
  expect(rig(stored).kept.of(stored.reviews[0].path)).toEqual(stored.reviews[0]);
});
