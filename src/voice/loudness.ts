import { SAMPLE_RATE } from './audio';

const FRAMES_PER_SECOND = 50;
const FRAME = SAMPLE_RATE / FRAMES_PER_SECOND;
/** The rates of two running means. Their difference is the sound from about 200 to 2,000 Hz, where a voice is. */
const [FAST, SLOW] = [0.55, 0.075];
const QUIETEST_VOICE = 0.001;
const TIMES_LOUDER_THAN_ROOM = 2;
/** Long enough to hold a gap between words, which is where the room can be heard. */
const ROOM_FRAMES = 1.5 * FRAMES_PER_SECOND;
/** A click or a key has died away sooner than this. */
const SYLLABLE_FRAMES = 5;
/** Within a syllable, the level stays above this share of its peak. */
const SUSTAIN = 0.15;
const HALF_PAUSE_FRAMES = 15;
const HALF_GAP_FRAMES = 2;

/** Positions in samples. */
export interface Voiced {
  readonly start: number;
  readonly end: number;
  /** Of sound between the two, without the pauses. */
  readonly seconds: number;
}

/**
 * Where something like speech is: sound that rises above the room and lasts a syllable. Null for silence, steady noise
 * and clicks, from which speech models make words up. In doubt it says speech, since that loses no words.
 */
export function voiceIn(samples: Float32Array): Voiced | null {
  const levels = levelsOf(samples);
  const voiced = new Set<number>();
  for (let at = 0; at + SYLLABLE_FRAMES <= levels.length; at++) {
    const syllable = levels.subarray(at, at + SYLLABLE_FRAMES);
    const least = lowest(syllable);
    if (least < QUIETEST_VOICE || syllable.some((level) => level * SUSTAIN > least)) continue;
    if (least > roomAround(levels, at) * TIMES_LOUDER_THAN_ROOM) syllable.forEach((_, n) => voiced.add(at + n));
  }
  const frames = [...voiced];
  const [first, last] = [frames[0], frames.at(-1)];
  if (first === undefined || last === undefined) return null;
  return { start: first * FRAME, end: (last + 1) * FRAME, seconds: frames.length / FRAMES_PER_SECOND };
}

/** Where to cut between two positions: in the longest pause, and failing that between two words. */
export function bestCut(samples: Float32Array, from: number, to: number): number {
  const levels = levelsOf(samples.subarray(from, to));
  const meanAround = (at: number, half: number): number =>
    levels.subarray(at - half, at + half).reduce((sum, level) => sum + level, 0) / half;
  let best = { at: levels.length / 2, level: Infinity };
  for (let at = HALF_PAUSE_FRAMES; at + HALF_PAUSE_FRAMES <= levels.length; at++) {
    const level = meanAround(at, HALF_PAUSE_FRAMES) + meanAround(at, HALF_GAP_FRAMES);
    if (level <= best.level) best = { at, level };
  }
  return from + best.at * FRAME;
}

function levelsOf(samples: Float32Array): Float32Array {
  const levels = new Float32Array(Math.floor(samples.length / FRAME));
  let fast = 0;
  let slow = 0;
  for (let frame = 0; frame < levels.length; frame++) {
    let energy = 0;
    for (let at = frame * FRAME; at < (frame + 1) * FRAME; at++) {
      fast += FAST * ((samples[at] ?? 0) - fast);
      slow += SLOW * (fast - slow);
      energy += (fast - slow) * (fast - slow);
    }
    levels[frame] = Math.sqrt(energy / FRAME);
  }
  return levels;
}

/** Speech has a gap on both sides, and a fan that starts has one on only one. At an edge, only one side can be heard. */
function roomAround(levels: Float32Array, at: number): number {
  const before = lowest(levels.subarray(Math.max(0, at - ROOM_FRAMES), at));
  const after = lowest(levels.subarray(at, at + ROOM_FRAMES));
  if (at + ROOM_FRAMES > levels.length) return Math.min(before, after);
  return at === 0 ? after : Math.max(before, after);
}

function lowest(levels: Float32Array): number {
  let least = Infinity;
  for (const level of levels) if (level < least) least = level;
  return least;
}
