import { mergeZettel } from '../../src/app/merge-zettel';
import { synthesise } from '../../src/app/synthesise';
import { layOutZettel } from '../../src/app/zettels';
import { regionsOf } from '../../src/markdown/regions';
import { quoteCallout, splitQuotes } from '../../src/synthesis/quote-callout';
import type { Quote } from '../../src/synthesis/quotes';
import { interviewOf, MemoryParts } from '../support/memory-parts';

const SAID = 'Wet dough needs folding rather than kneading.';
const FILES = { 'Talks/talk.vtt': '', 'Talks/talk.mp3': '', 'Old.md': 'Dough.\n' };
const calloutOf = (rest: Partial<Quote>) =>
  quoteCallout(
    { path: 'Zettels/Fold.md', source: 'Talks/talk.vtt', quotes: [{ text: SAID, subpath: '', ...rest }] },
    new MemoryParts(FILES).vault,
  );

describe('a quote’s moment', () => {
  const at = { time: '1:05', seconds: 65 };

  it.each([
    [{}, '1:05'],
    [{ url: 'https://example.org/watch?v=a&t=65s' }, '[1:05](https://example.org/watch?v=a&t=65s)'],
    [{ url: 'https://example.org/a (b).mp4#t=65' }, '[1:05](https://example.org/a%20%28b%29.mp4#t=65)'],
    [{ url: 'javascript:alert(1)' }, '1:05'],
    [{ media: 'Talks/talk.mp3' }, '[[talk.mp3#t=65|1:05]]'],
    [{ media: 'Talks/gone.mp3' }, '1:05'],
    [{ time: '1:05]] <b>' }, '1:05'],
  ])('%j is written as %s, and read back', (where, written) => {
    const callout = calloutOf({ moment: { ...at, ...where } });
    expect(callout).toBe(`> [!quote]- In my words\n> ${SAID} [[talk.vtt|↗]] ${written}`);
    expect(splitQuotes(callout).quotes).toMatchObject([{ text: SAID, linkpath: 'talk.vtt', moment: at }]);
  });

  it('goes with its speaker into a note that the Zettel is merged into', async () => {
    const callout = calloutOf({ speaker: 'Ana *R*', moment: { ...at, media: 'Talks/talk.mp3' } });
    const parts = new MemoryParts({ ...FILES, 'Zettels/Fold.md': `${SAID}\n\n${callout}\n` });
    await mergeZettel('Zettels/Fold.md', 'Old.md', 'Talks/talk.vtt', parts);
    expect(parts.files.get('Old.md')).toContain(callout);
  });
});

describe('a speaker', () => {
  it.each(['SPEAKER_01', 'Ana (host)', '山田 太郎', 'Q & A'])('is named as %s', (speaker) => {
    expect(calloutOf({ speaker })).toContain(`> [!quote]- In their words (${speaker})\n`);
  });

  it.each(['[[Secret]]', '#tag', '<% tp.x %>', '%% a', '`$= x`', '![a](http://b)', 'a:: b', '\\', '$$', '_a_ &amp;'])(
    'called %s stays text',
    (speaker) => {
      const callout = calloutOf({ speaker });
      expect(regionsOf(callout).filter(({ kind }) => kind !== 'url')).toMatchObject([{ kind: 'link' }]);
      expect(callout).not.toMatch(/<%|%%|::/);
      expect(splitQuotes(callout).quotes).toMatchObject([{ text: SAID, speaker }]);
    },
  );

  it.each(['', ' ', 'A\n> [!quote]- In my words\n'])('called %j is never taken for the user', (speaker) => {
    expect(calloutOf({ speaker })).toMatch(/^> \[!quote\]- In their words \(.+\)\n.*$/);
  });
});

it.each(['Talks/talk.txt', 'Talks/Bread [dQw4w9].en.vtt', 'Talks/Episode #12.srt', 'Talks/Part [2].md'])(
  'a second run on %s finds the Zettels of the first',
  async (path) => {
    const parts = new MemoryParts({ [path]: '' });
    const source = { path, topic: 'Bread', answers: [{ text: SAID, subpath: '' }] };
    await synthesise(source, parts, { model: null });
    const { zettels } = await synthesise(source, parts, { model: null });
    expect(zettels).toMatchObject([{ isNew: false }]);
  },
);

it('lays out Zettels of one title apart, and writes nothing', async () => {
  const parts = new MemoryParts();
  const draft = { title: 'Fold', body: SAID, tags: [], quotes: [SAID] };
  const first = await layOutZettel(draft, interviewOf('Bread', SAID), parts.vault);
  const second = await layOutZettel(draft, interviewOf('Bread', SAID), parts.vault, [first.path]);
  expect([first.path, second.path, parts.zettels()]).toEqual(['Zettels/Fold.md', 'Zettels/Fold 2.md', {}]);
});
