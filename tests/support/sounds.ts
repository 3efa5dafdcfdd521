import { SAMPLE_RATE } from '../../src/voice/audio';

export function sound(seconds: number, valueAt: (time: number) => number): Float32Array {
  return new Float32Array(Math.round(seconds * SAMPLE_RATE)).map((_, at) => valueAt(at / SAMPLE_RATE));
}

export const silence = (seconds: number) => sound(seconds, () => 0);

export function hum(seconds: number, level: number, hertz = 100): Float32Array {
  const turn = 2 * Math.PI * hertz;
  const { sin } = Math;
  return sound(seconds, (time) => level * sin(turn * time));
}

/** Four syllables a second, as far as loudness goes. */
export function speech(seconds: number, level = 0.2): Float32Array {
  return hum(seconds, level, 400).map((sample, at) => (at % 4000 < 3200 ? sample : 0));
}

export function hiss(seconds: number, level: number): Float32Array {
  let seed = 1;
  return sound(seconds, () => level * ((seed = (seed * 48_271) % 2_147_483_647) / 2 ** 30 - 1));
}

export function joined(...sounds: Float32Array[]): Float32Array {
  const all = new Float32Array(sounds.reduce((sum, { length }) => sum + length, 0));
  sounds.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

export const mixed = (one: Float32Array, other: Float32Array) => one.map((sample, at) => sample + (other[at] ?? 0));
