/** What speech models listen at. */
export const SAMPLE_RATE = 16_000;

const WAV_HEADER_BYTES = 44;
const FULL_SCALE = 0x7fff;

/** Any audio that the platform can play, as one channel. */
export async function decodeAudio(file: ArrayBuffer): Promise<Float32Array> {
  const audio = await new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(file).catch(() => {
    throw new Error('The audio could not be read. It is damaged, or in a format that this device cannot play.');
  });
  const mixed = audio.getChannelData(0);
  for (let channel = 1; channel < audio.numberOfChannels; channel++) {
    audio.getChannelData(channel).forEach((sample, at) => {
      mixed[at] = ((mixed[at] ?? 0) * channel + sample) / (channel + 1);
    });
  }
  return mixed;
}

/** 16-bit mono PCM. */
export function wavOf(samples: Float32Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(WAV_HEADER_BYTES + samples.length * 2);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  view.setUint32(4, bytes.length - 8, true);
  view.setUint32(16, 16, true); // The length of the format block
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, 1, true); // Channels
  view.setUint32(24, SAMPLE_RATE, true);
  view.setUint32(28, SAMPLE_RATE * 2, true); // Bytes a second
  view.setUint16(32, 2, true); // Bytes a sample
  view.setUint16(34, 16, true); // Bits a sample
  view.setUint32(40, samples.length * 2, true);
  const pcm = new Int16Array(bytes.buffer, WAV_HEADER_BYTES);
  for (let at = 0; at < pcm.length; at++) pcm[at] = Math.max(-1, Math.min(1, samples[at] ?? 0)) * FULL_SCALE;
  return bytes;
}

/** The inverse of `wavOf`. */
export function samplesOf(wav: Uint8Array): Float32Array {
  return new Float32Array(new Int16Array(wav.slice(WAV_HEADER_BYTES).buffer)).map((sample) => sample / FULL_SCALE);
}
