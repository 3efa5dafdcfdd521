import type { SettingDefinition, SettingDefinitionGroup } from 'obsidian';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings';
import { SAMPLE_RATE, wavOf } from '../../voice/audio';
import { addressRow } from '../settings/text-rows';
import type { Services } from '../services';
import { secretRow, testRow } from '../settings/rows';
import { renderWhisperOffer, WHISPER_OFFER } from './whisper-offer';

const PROVIDERS: Record<Settings['voiceProvider'], string> = {
  none: 'Off',
  device: 'On this device',
  deepgram: 'Deepgram (live)',
  gemini: 'Gemini',
  openai: 'Whisper server',
};
const LANGUAGE_TAG = /^([a-z]{2,3}(-[a-z\d]{2,8})*)?$/i;

export function voiceSettings(services: Services): SettingDefinitionGroup {
  const uses = (provider: Settings['voiceProvider']) => () => services.settings.value.voiceProvider === provider;
  return {
    type: 'group',
    heading: 'Voice',
    items: [
      {
        name: 'Speech to text',
        desc: 'On this device, your voice stays here. A service makes fewer mistakes, and gets what the microphone hears and the memos you distil. Gemini uses one more request for each answer.',
        aliases: ['microphone', 'dictation', 'transcription'],
        control: { type: 'dropdown', key: 'voiceProvider', options: PROVIDERS },
      },
      ...shownWhen(uses('device'), [deviceRow(services)]),
      ...shownWhen(uses('deepgram'), deepgramRows(services)),
      ...shownWhen(uses('openai'), whisperRows(services)),
      ...shownWhen(() => !uses('none')(), speakingRows(services)),
    ],
  };
}

/** The rows, each shown only while `condition` holds, and its own if it has one. */
function shownWhen(condition: () => boolean, rows: readonly SettingDefinition[]): SettingDefinition[] {
  return rows.map(({ visible = true, ...row }) => ({
    ...row,
    visible: () => condition() && (typeof visible === 'function' ? visible() : visible),
  }));
}

function deviceRow(services: Services): SettingDefinition {
  return {
    name: 'Speech model',
    desc: `${WHISPER_OFFER} It comes from Hugging Face, once for each device.`,
    render: ({ descEl, controlEl }) => renderWhisperOffer(services, { textEl: descEl, buttonsEl: controlEl }),
  };
}

function deepgramRows(services: Services): SettingDefinition[] {
  return [
    secretRow(services, 'deepgramKeyId', {
      name: 'Deepgram key',
      desc: 'From console.deepgram.com. Your audio is opted out of Deepgram’s model training, which may affect its price.',
    }),
    addressRow(services, 'deepgramAddress', { name: 'Deepgram address' }),
    testRow('Test Deepgram', 'Sends a second of silence.', () => testSpeech(services)),
  ];
}

function whisperRows(services: Services): SettingDefinition[] {
  return [
    addressRow(services, 'transcriptionAddress', {
      name: 'Transcription address',
      desc: 'whisper.cpp, or any server with OpenAI’s transcription endpoint. With one on this device, your voice stays here.',
    }),
    {
      name: 'Transcription model',
      control: { type: 'text', key: 'transcriptionModel', placeholder: DEFAULT_SETTINGS.transcriptionModel },
    },
    secretRow(services, 'transcriptionKeyId', { name: 'Transcription key', desc: 'Only if the server asks for one.' }),
    testRow('Test transcription', 'Sends a second of silence.', () => testSpeech(services)),
  ];
}

function speakingRows({ settings }: Services): SettingDefinition[] {
  const validate = (tag: string): string => (LANGUAGE_TAG.test(tag.trim()) ? '' : 'Use a code such as en or pt-BR.');
  return [
    {
      name: 'Spoken language',
      desc: 'A code such as en, de or pt-BR. Leave it empty to have the language detected, which Deepgram does for only about ten.',
      control: { type: 'text', key: 'voiceLanguage', placeholder: 'Detect', validate },
    },
    {
      name: 'Send when I finish speaking',
      desc: 'When this is off, the words wait in the box for you to send.',
      control: { type: 'toggle', key: 'voiceAutoSend' },
    },
    {
      name: 'Time to think',
      desc: 'Seconds of silence before an answer is sent. Speaking or pressing a key stops the countdown.',
      visible: () => settings.value.voiceAutoSend,
      control: { type: 'slider', key: 'voicePauseSeconds', min: 1, max: 20, step: 0.5 },
    },
    {
      name: 'Hands-free',
      desc: 'Opens the microphone after each question. The question is first read aloud if this device has a voice for the language, which Android does not give to Obsidian.',
      control: { type: 'toggle', key: 'handsFree' },
    },
  ];
}

/** Tries the chosen service, and throws what is wrong. */
async function testSpeech(services: Services): Promise<string> {
  const { transcribe, language } = services.speech();
  await transcribe({ wav: wavOf(new Float32Array(SAMPLE_RATE)), language }, {});
  return 'It works.';
}
