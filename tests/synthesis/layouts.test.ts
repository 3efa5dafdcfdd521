import fc from 'fast-check';
import { builtInDrafts } from '../../src/synthesis/built-in/drafts';
import { heldBackReason, whyNoZettels } from '../../src/synthesis/drafts';
import { type Reading, sourceOfNote } from '../../src/synthesis/note-source';
import { verifiedQuotes } from '../../src/synthesis/quotes';

const TYRES =
  'Wide tyres roll faster than narrow tyres on broken roads. I swapped mine in March and my commute got shorter.';
const CHAIN =
  "A dirty chain wears out the whole drivetrain within a season. We didn't clean ours for a year and paid for it.";
const LOCKS =
  'Cheap locks attract thieves because they promise a quiet job. My neighbour lost two bikes in one summer.';
const TALK = [
  ['Host', 'What did a year of cycling teach you?'],
  ['Guest', TYRES],
  ['Host', 'And about upkeep?'],
  ['Guest', CHAIN],
  ['Host', 'What about parking?'],
  ['Guest', LOCKS],
];
const BODIES = [TYRES, CHAIN, LOCKS];

const wrapped = (text: string, width: number) => text.match(new RegExp(`\\S.{0,${width}}(?= |$)`, 'g'))!;
const CUES = TALK.flatMap(([who, text]) => wrapped(text, 38).map((line) => [who, line]));
const two = (count: number) => String(count).padStart(2, '0');
const short = (at: number) => `${Math.floor((at * 5) / 60)}:${two((at * 5) % 60)}`;
const timing = (at: number, hours = '00:', mark = '.') =>
  [at, at + 1].map((n) => `${hours}0${short(n)}${mark}000`).join(' --> ');
const cues = (write: (who: string, line: string, at: number) => string, gap = '\n\n') =>
  CUES.map(([who, line], at) => write(who, line, at)).join(gap);
const turns = (write: (who: string, text: string, at: number) => string, gap = '\n\n') =>
  TALK.map(([who, text], at) => write(who, text, at)).join(gap);
const voiced = `WEBVTT\n\n${cues((who, line, at) => `cue/${at}-0\n${timing(at)}\n<v ${who}>${line}</v>`)}`;
const subtitles = cues((_, line, at) => `${at + 1}\n${timing(at, '00:', ',')}\n${line}`);

const LAYOUTS: Record<string, [string, string | undefined]> = {
  'a coloured log with fixed spaces.txt': [
    cues((_, line, at) => `[${timing(at)}] \u001b[38;5;71m${line}\u001b[0m`, '\n').replaceAll(' ', '\u00a0'),
    'Unnamed speaker',
  ],
  'labels.md': [turns((who, text) => `**${who}:** ${text}`), 'Guest'],
  'labels.txt': [turns((who, text) => `    ${who}: ${text}`, '\n'), 'Guest'],
  'labels in lower case.md': [turns((who, text) => `${who.toLowerCase()}: ${text}`, '\n'), 'guest'],
  'labels in Cyrillic.md': [turns((who, text) => `${who === 'Host' ? 'Ведущий' : 'Гость'}: ${text}`), 'Гость'],
  'labels in Chinese.md': [turns((who, text) => `${who === 'Host' ? '主持人' : '嘉宾'}：${text}`), '嘉宾'],
  'labels in Arabic.md': [turns((who, text) => `${who === 'Host' ? 'المضيف' : 'الضيف'}: ${text}`), 'الضيف'],
  'labels as headings.md': [turns((who, text) => `### Speaker ${who === 'Host' ? 1 : 2}\n${text}`), 'Speaker 2'],
  'name and time above.md': [turns((who, text, at) => `${who}  ${short(at)}\n${text}`), 'Guest'],
  'name, then time.md': [turns((who, text, at) => `${who}\n${short(at)}\n${text}`), 'Guest'],
  'time, then name.md': [turns((who, text, at) => `[00:0${short(at)}] ${who}: ${text}`, '\n'), 'Guest'],
  'time in brackets.md': [turns((who, text, at) => `${who} (0${short(at)}):\n${text}`), 'Guest'],
  'name in brackets.txt': [turns((who, text, at) => `[${who}] 10:0${short(at)}\n${text}`), 'Guest'],
  'voices.vtt': [voiced, 'Guest'],
  'voices under a title.md': [`# Ride club\nWhy short rides beat long rides\n\n${voiced}`, 'Guest'],
  'voices in a code block.md': [`\`\`\`\n${voiced}\n\`\`\``, 'Guest'],
  'labelled cues.vtt': [
    `WEBVTT\n\nNOTE Locks protect nothing at all.\n\n${cues((who, line, at) => `${timing(at, '')} align:start\n${who}: ${line}`)}`,
    'Guest',
  ],
  'subtitles.srt': [subtitles, 'Unnamed speaker'],
  'subtitles from Windows.md': [`\uFEFF${subtitles.replaceAll('\n', '\r\n')}`, 'Unnamed speaker'],
  'styled subtitles.srt': [
    cues((_, line, at) => `${at + 1}\n${timing(at)}\n{\\an8}<i>${line.replace("'", '&#39;')}</i>`),
    'Unnamed speaker',
  ],
  'rolling.vtt': [
    `WEBVTT\nKind: captions\n\n${cues((_, line, at) => `${timing(at)}\n${CUES[at - 1]?.[1] ?? ' '}\n${line.replace(' ', '<00:00:01.000><c> ')}</c>`)}`,
    'Unnamed speaker',
  ],
  'log.md': [cues((_, line, at) => `[${timing(at, '')}]  ${line}`, '\n'), 'Unnamed speaker'],
  'log in seconds.txt': [
    cues((_, line, at) => `[${at * 5}.00s -> ${at * 5 + 5}.00s] ${line}`, '\n'),
    'Unnamed speaker',
  ],
  'video page.md': [
    `Why short rides beat long rides\n${cues((_, line, at) => `${short(at)}\n${line}`, '\n')}`,
    'Unnamed speaker',
  ],
  'video links.md': [
    cues((_, line, at) => `- [${short(at)}](https://video.example/watch?t=${at * 5}) ${line}`, '\n'),
    'Unnamed speaker',
  ],
  'wrapped.md': [turns((_, text) => wrapped(text, 62).join('\n')), undefined],
  'outline.md': [
    turns(
      (_, text, at) => `- ${text.replace(/\.$/, '').replace('. ', `\n  id:: 0000-${at}\n  collapsed:: true\n\t- `)}`,
      '\n',
    ),
    undefined,
  ],
  'highlights.md': [
    `- Author: [[A. Writer]]\n\n${turns((_, text, at) => `${text} — location: [${at}](kindle://book?location=${at}) ^ref-${at}`, '\n\n---\n')}`,
    'A. Writer',
  ],
  'highlights as a list.md': [
    turns((_, text, at) => `- ${text} ([Location ${at}](https://reader.example/${at}))`, '\n'),
    'The author',
  ],
  'clippings.txt': [
    turns(
      (_, text, at) => `On Wheels (A. Writer)\n- Your Highlight on page ${at} | Added on Monday\n\n${text}\n==========`,
      '\n',
    ),
    'A. Writer',
  ],
  'clipped.md': [
    `---\ntitle: Wheels\nsource: https://blog.example/wheels\n---\n${turns((_, text) => text)}`,
    'blog.example',
  ],
  'chat.md': [
    BODIES.map(
      (text) =>
        `## You\n${text}\n\n## ChatGPT\nGood point!\n\n### Tips\nSteel frames outlast carbon frames in daily use.`,
    ).join('\n\n'),
    undefined,
  ],
  'chat with labels.md': [
    BODIES.map((text) => `You said:\n${text}\nClaude said:\nSteel frames outlast carbon frames in daily use.`).join(
      '\n',
    ),
    undefined,
  ],
  'ghosts.md': [
    `${TYRES}\n\n${'Thanks for watching! '.repeat(5)}Captions were created by a community of volunteers.\n\n${CHAIN}\n\n${LOCKS} Please subscribe to my channel.`,
    undefined,
  ],
};

async function notesOf(path: string, text: string, reading?: Reading) {
  const source = sourceOfNote(path, text, reading);
  const { drafts, heldBack } = await builtInDrafts(source, []);
  return {
    source,
    heldBack,
    notes: drafts.map((draft) => ({ ...draft, quote: verifiedQuotes(draft, source.answers)[0] })),
  };
}

test.each(Object.entries(LAYOUTS))('%s gives the three ideas, whole and credited', async (path, [text, speaker]) => {
  const { notes, heldBack } = await notesOf(path, text);
  expect(notes.map(({ title }) => title)).toEqual(BODIES.map((body) => body.split('. ')[0]));
  expect(notes.map(({ body }) => body)).toEqual(BODIES);
  expect(notes.map(({ quote }) => quote.speaker)).toEqual([speaker, speaker, speaker]);
  expect(heldBack).toEqual([]);
});

describe('whose words', () => {
  const text = `Ada Stone: ${TYRES}\n\nBen: ${CHAIN}\n\nAda Stone: Why?\n\nBen: ${LOCKS}`;
  const credits = async (reading: Reading) =>
    (await notesOf('a.md', text, reading)).notes.map(({ quote }) => quote.speaker);

  test('the user is known by a part of their name, in any case', async () => {
    expect(await credits({ ownNames: ['nobody', ' ada'] })).toEqual([undefined, 'Ben', 'Ben']);
    expect(await credits({ me: 'Ben' })).toEqual(['Ada Stone', undefined, undefined]);
  });

  test('one speaker is distilled alone, and a wrong name lists the right ones', async () => {
    expect(await credits({ only: 'ben' })).toEqual(['Ben', 'Ben']);
    await expect(credits({ only: 'Cy' })).rejects.toThrow('Choose one of: Ada Stone, Ben.');
  });

  test('a selection inside a turn keeps its speaker', async () => {
    const start = text.indexOf(CHAIN);
    expect(await credits({ range: { start, end: start + CHAIN.length } })).toEqual(['Ben']);
  });

  test.each([
    ['a diary with times', `09:10 ${TYRES}\n14:30 ${CHAIN}`],
    ['recurring labels that are no names', `Pros: ${TYRES}\nCons: ${CHAIN}\nPros: Light.\nCons: Dear.`],
    ['a voice memo', `---\ntranscript: 2\naudio: "[[Walk.m4a]]"\n---\n[0:00] ${TYRES}\n\n[0:40] ${CHAIN}`],
    [
      'thoughts under a transcript',
      `Ann: Hello.\nBo: Hello.\nAnn: Bye.\nBo: Bye.\n\n## My thoughts\n${TYRES}\n\n${CHAIN}`,
    ],
  ])('%s is the user’s own', async (_, note) => {
    expect((await notesOf('a.md', note)).notes.map(({ quote }) => quote.speaker)).toEqual([undefined, undefined]);
  });
});

describe('the moment', () => {
  const second = CUES.findIndex(([, line]) => CHAIN.startsWith(line));
  const momentIn = async (path: string, text: string, reading?: Reading) =>
    (await notesOf(path, text, reading)).notes[1].quote.moment;

  test('is the cue in which a quote starts, with its link', async () => {
    expect(await momentIn('a.md', LAYOUTS['video links.md'][0])).toMatchObject({
      time: short(second),
      url: `https://video.example/watch?t=${second * 5}`,
    });
  });

  test('leads to the video that a note names', async () => {
    const moment = await momentIn('a.md', `https://youtu.be/abc?t=3\n\n${subtitles}`);
    expect(moment?.url).toBe(`https://youtu.be/abc?t=${second * 5}`);
  });

  test('leads to the recording of the captions’ name', async () => {
    const resolve = (link: string) => (link === 'Ride.mp4' ? 'Media/Ride.mp4' : null);
    expect(await momentIn('Ride.en.srt', subtitles, { resolve })).toMatchObject({
      media: 'Media/Ride.mp4',
      seconds: second * 5,
    });
  });
});

test('text with no sentence ends is offered in passages, with the reason', async () => {
  const dictated = turns((_, text) => text.toLowerCase().replace(/[.?]/g, ''), ' ');
  const { source, notes, heldBack } = await notesOf('a.md', dictated);
  expect(notes).toEqual([]);
  const offered = heldBack
    .map(({ body }) => body.toLowerCase())
    .sort((a, b) => dictated.indexOf(a) - dictated.indexOf(b));
  expect(offered.join(' ')).toBe(dictated);
  expect([heldBackReason(heldBack[0], source), whyNoZettels(source, heldBack)]).toEqual(
    Array(2).fill(expect.stringContaining('no sentence ends')),
  );
});

test('entities become their characters, once', () => {
  const { answers } = sourceOfNote(
    'a.srt',
    `${timing(0)}\nIt&#39;s caf&eacute; &amp; t&#xE9; &mdash; &bogus; &#99999999;`,
  );
  expect(answers[0].text).toBe("It's café & té — &bogus; &#99999999;");
});

test.each(['a.md', 'a.vtt'])('%s is refused when it holds too much prose', (path) => {
  expect(() => sourceOfNote(path, `${timing(0)}\n${TYRES.repeat(5000)}`)).toThrow('over 500,000 characters');
});

test('any mix of layouts is read without failing, and leaves no sign of ours', () => {
  const lines = Object.values(LAYOUTS).flatMap(([text]) => text.split('\n').slice(0, 6));
  const line = fc.oneof(fc.constantFrom(...lines), fc.string({ unit: 'binary', maxLength: 12 }));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 14 }), fc.constantFrom('a.md', 'a.txt'), (some, path) => {
      expect(JSON.stringify(sourceOfNote(path, some.join('\n')))).not.toMatch(/[\uE002\uE003]/);
    }),
    { seed: 13, numRuns: 300 },
  );
});
