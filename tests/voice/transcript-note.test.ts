import { readFileSync } from 'node:fs';
import type { AudioPart } from '../../src/voice/transcribe-parts';
import { newTranscript, resumePoint, withPart } from '../../src/voice/transcript-note';

const sample = (name: string) => readFileSync(`tests/fixtures/transcript/${name}.md`, 'utf8');
const part = (text: string, from: number, to = from + 20): AudioPart => ({
  text,
  fromSeconds: from,
  voiceSeconds: from + 1,
  toSeconds: to,
  isLast: true,
});
const bodyOf = (...parts: AudioPart[]) => parts.reduce(withPart, newTranscript('[[a.wav]]')).split('---\n\n')[1];

it('reads where a stored transcript stopped', () => {
  const names = ['v1/partial', 'v1/whole', 'v2/partial', 'v2/whole'];
  expect(names.map(sample).map(resumePoint)).toEqual([410.1, null, 50.7, null]);
});

it('goes on with a transcript of the first version, and keeps its text', () => {
  const before = sample('v1/partial');
  const kept = before.replace('transcript: 1', 'transcript: 2').replace(/transcribed-until.*\n/, '');
  expect(withPart(before, part('More.', 410.1))).toBe(`${kept}\n[6:51] More.\n`);
});

it('refuses a newer format', () => {
  expect(() => resumePoint(sample('v2/partial').replace('transcript: 2', 'transcript: 3'))).toThrow(/newer/);
});

it('starts each paragraph with the time of its first word', () => {
  expect(bodyOf(part('One.', 4), part('', 30), part('Two.', 3724))).toBe('[0:05] One.\n\n[1:02:05] Two.\n');
});

it('joins a sentence that two parts share, but lets no paragraph grow without end', () => {
  expect(bodyOf(part('Small teams', 0), part('decide and', 28), part('so on', 80))).toBe(
    '[0:01] Small teams decide and\n\n[1:21] so on\n',
  );
});

it('counts a service’s times from the start of the memo, and drops those that cannot be true', () => {
  const text = '[0:00] One.\n\n[1:10] Two.\n\n[0:30] Early.\n\n[9:00] Late.\n\nNone.\n\n[2:00]';
  expect(bodyOf(part(text, 420, 840))).toBe('[7:01] One.\n\n[8:10] Two.\n\nEarly.\n\nLate.\n\nNone.\n');
});

it('lets nothing from a service load or run', () => {
  const text = '![](https://pictures.example/a.png) <iframe src="a"> <% run() %> <';
  expect(bodyOf(part(text, 0), part('字iframe>', 20), part('字<', 30), part('iframe>', 40))).not.toMatch(
    /!\[|<iframe|<%/,
  );
});
