import type { ModelFile } from '../../search/device/model-files';

export const WHISPER_ID = 'Xenova/whisper-tiny';
const folder = `${WHISPER_ID}/resolve/5332fcc35e32a33b86612b9a57a89be7906102b1`;

export const WHISPER_FILES = {
  config: {
    folder,
    name: 'generation_config.json',
    bytes: 3716,
    sha256: '68ac791fcb4999461a313472125042934656240ba1cba7d1c2627fcbb19ac24c',
  },
  vocabulary: {
    folder,
    name: 'tokenizer.json',
    bytes: 2_480_466,
    sha256: '27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566',
  },
  encoder: {
    folder,
    name: 'onnx/encoder_model_quantized.onnx',
    bytes: 10_124_910,
    sha256: 'fd9d995b9dcb0520f0dbf6cf68651af639fc385f594d9d876e69ca2802dc438e',
  },
  decoder: {
    folder,
    name: 'onnx/decoder_model_merged_quantized.onnx',
    bytes: 30_727_765,
    sha256: '6c0c125986b007d2e3734bec84c18bda0152071b90b87fadac6d7764499927a0',
  },
} satisfies Record<string, ModelFile>;

export const WHISPER_MEGABYTES = Math.round(
  Object.values(WHISPER_FILES).reduce((sum, { bytes }) => sum + bytes, 0) / 1e6,
);
