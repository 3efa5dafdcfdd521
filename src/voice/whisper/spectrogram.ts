import { SAMPLE_RATE } from '../audio';

export const MEL_BANDS = 80;
/** The model always hears 30 seconds. Given fewer columns it is quicker, but says everything twice. */
export const MEL_COLUMNS = 3000;

const SAMPLES_PER_COLUMN = 160;
const WINDOW = 400;
const BINS = WINDOW / 2 + 1;
/** The window is this number squared, so its Fourier transform can be taken in two short steps. */
const ROOT = 20;
const QUIETEST = -10;
const RANGE = 8;

const turn = (steps: number): number => (2 * Math.PI * steps) / WINDOW;
const tableOf = (length: number, valueAt: (at: number) => number): Float32Array =>
  Float32Array.from({ length }, (_, at) => valueAt(at));

const TAPER = tableOf(WINDOW, (at) => (1 - Math.cos(turn(at))) / 2);
/** For each bin, the first `ROOT` samples of its wave. */
const COS = tableOf(WINDOW * ROOT, (at) => Math.cos(turn(Math.floor(at / ROOT) * (at % ROOT))));
const SIN = tableOf(WINDOW * ROOT, (at) => Math.sin(turn(Math.floor(at / ROOT) * (at % ROOT))));

/** The log-mel spectrogram that Whisper was trained on, band by band, with silence after the audio. */
export function logMel(samples: Float32Array): Float32Array {
  const mel = new Float32Array(MEL_BANDS * MEL_COLUMNS).fill(QUIETEST);
  const filters = melFilters();
  let loudest = QUIETEST;
  for (let column = 0; column < MEL_COLUMNS && column * SAMPLES_PER_COLUMN - WINDOW / 2 < samples.length; column++) {
    const spectrum = powerAround(samples, column * SAMPLES_PER_COLUMN);
    for (const [band, { first, weights }] of filters.entries()) {
      const energy = weights.reduce((sum, weight, bin) => sum + weight * (spectrum[first + bin] ?? 0), 0);
      const level = Math.max(QUIETEST, Math.log10(energy));
      mel[band * MEL_COLUMNS + column] = level;
      loudest = Math.max(loudest, level);
    }
  }
  return mel.map((level) => (Math.max(level, loudest - RANGE) + 4) / 4);
}

const frame = new Float32Array(WINDOW);
const real = new Float32Array(WINDOW);
const imaginary = new Float32Array(WINDOW);
const power = new Float32Array(BINS);

/** The result is overwritten by the next call. */
function powerAround(samples: Float32Array, centre: number): Float32Array {
  for (let at = 0; at < WINDOW; at++) frame[at] = (samples[Math.abs(centre + at - WINDOW / 2)] ?? 0) * (TAPER[at] ?? 0);
  for (let at = 0; at < WINDOW; at++) {
    const offset = at % ROOT;
    const wave = (at - offset) * ROOT;
    let re = 0;
    let im = 0;
    for (let n = 0; n < ROOT; n++) {
      const sample = frame[n * ROOT + offset] ?? 0;
      re += sample * (COS[wave + n] ?? 0);
      im += sample * (SIN[wave + n] ?? 0);
    }
    real[at] = re;
    imaginary[at] = im;
  }
  for (let bin = 0; bin < BINS; bin++) power[bin] = powerOf(bin);
  return power;
}

function powerOf(bin: number): number {
  const row = (bin % ROOT) * ROOT;
  let re = 0;
  let im = 0;
  for (let n = 0; n < ROOT; n++) {
    const cos = COS[bin * ROOT + n] ?? 0;
    const sin = SIN[bin * ROOT + n] ?? 0;
    re += (real[row + n] ?? 0) * cos - (imaginary[row + n] ?? 0) * sin;
    im += (real[row + n] ?? 0) * sin + (imaginary[row + n] ?? 0) * cos;
  }
  return re * re + im * im;
}

/** Triangles of equal area on Slaney's scale, which is linear up to 1,000 Hz and logarithmic above. */
function melFilters(): { first: number; weights: number[] }[] {
  const growth = Math.log(6.4) / 27;
  const top = 15 + Math.log(SAMPLE_RATE / 2 / 1000) / growth;
  const edge = (index: number): number => {
    const mel = (top * index) / (MEL_BANDS + 1);
    return mel < 15 ? (mel * 1000) / 15 : 1000 * Math.exp((mel - 15) * growth);
  };
  return Array.from({ length: MEL_BANDS }, (_, band) => {
    const [low, peak, high] = [edge(band), edge(band + 1), edge(band + 2)];
    const weights = Array.from({ length: BINS }, (_, bin) => {
      const hertz = (bin * SAMPLE_RATE) / WINDOW;
      return (Math.min((hertz - low) / (peak - low), (high - hertz) / (high - peak)) * 2) / (high - low);
    });
    return { first: weights.findIndex((weight) => weight > 0), weights: weights.filter((weight) => weight > 0) };
  });
}
