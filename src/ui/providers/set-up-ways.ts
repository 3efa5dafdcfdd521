import { Platform } from 'obsidian';
import { isLocal } from '../../models/endpoint';
import { isFailure } from '../../models/model-error';
import { addressesOn, findLocalServers, type LocalServer } from '../../models/openai/local-servers';
import type { ListedModel } from '../../models/openai/model-list';
import {
  approvalPage,
  interviewCost,
  keyFor,
  modelsToOffer,
  newVerifier,
  openRouterApi,
} from '../../models/openai/openrouter';
import { isOllamaCloud, moveToServer, type PresetId, PRESETS } from '../../models/openai/presets';
import type { Settings } from '../../settings/settings';
import { counted } from '../../text/messages';
import type { Services } from '../services';
import { GEMINI_KEY_PAGE } from './gemini-settings';
import type { ModelOffer, Steps } from './steps';

const KEY_IDS = { gemini: 'zettel-interviewer-gemini', openRouter: 'zettel-interviewer-openrouter' };
/** A phone may close the app while its browser is in front, so a sign-in that has begun is kept on the device. */
const SIGN_IN = 'zettel-interviewer-sign-in';
const WHAT_IS_SENT = 'Your answers, the notes that you distil or link, passages of related notes and your tags';
const OPENROUTER_GETS = `${WHAT_IS_SENT} go to OpenRouter and the model’s provider.`;

export function geminiSteps(steps: Steps, { settings, device }: Services): void {
  const savedId = settings.value.geminiKeyId;
  const hasKey = Boolean(savedId && device.secret(savedId));
  steps.note(
    `${WHAT_IS_SENT} go to Google. A free key may allow only 20 requests a day, about one interview, before a weaker model stands in, and Google may use them to improve its products. With billing on, you pay Google for each request.`,
  );
  steps.link(
    '',
    'Make a key in Google AI Studio',
    GEMINI_KEY_PAGE,
    ', and paste it here. It stays in this device’s secret storage.',
  );
  const box = steps.field('Gemini key', 'Use this key', (secret) =>
    steps.outcome.follow('Asking Gemini for one line…', async (signal) => {
      if (!secret && hasKey) return steps.use({ chatProvider: 'gemini' }, signal);
      if (!secret) throw new Error('Paste your key first.');
      return steps
        .use({ chatProvider: 'gemini', geminiKeyId: KEY_IDS.gemini }, signal, { id: KEY_IDS.gemini, secret })
        .catch(askToPasteAgain);
    }),
  );
  box.type = 'password';
  if (hasKey) box.placeholder = 'Empty for the key that you saved';
}

/** The usual advice is to look in the settings, where this key has not arrived yet. */
function askToPasteAgain(error: unknown): never {
  if (!isFailure(error, 'key', 'setup') || !/key.*in the settings\.$/.test(error.message)) throw error;
  const [cause] = error.message.split('. ');
  throw new Error(`${cause}. Copy the whole key from Google AI Studio, or make a new one, and paste it here.`);
}

export function openRouterSteps(steps: Steps, services: Services): Promise<void> {
  if (!services.device.secret(KEY_IDS.openRouter)) return signInStep(steps, services);
  return steps.outcome.follow('Asking OpenRouter for its models…', async (signal) => {
    await openRouterModelStep(steps, services, signal);
    return 'You are signed in.';
  });
}

async function signInStep(steps: Steps, services: Services): Promise<void> {
  const { app, device, models, settings } = services;
  const site = settings.value.openRouterAddress;
  const begun = device.load(SIGN_IN);
  const verifier = typeof begun === 'string' && begun ? begun : newVerifier();
  device.save(SIGN_IN, verifier);
  const page = await approvalPage(site, verifier);
  steps.clear();
  steps.note(
    `${OPENROUTER_GETS} Free models allow about 50 requests a day. Others are paid from credit that you buy there.`,
  );
  steps.link('', 'Open OpenRouter', page, ', sign in and approve. Then paste the code that it shows.');
  steps.field('Code', 'Sign in', (code) =>
    steps.outcome.follow('Signing in, and asking a model for one line…', async (signal) => {
      // The code is spent now, so the key is kept whatever becomes of the rest.
      app.secretStorage.setSecret(KEY_IDS.openRouter, await keyFor(code, verifier, site, models.send));
      device.save(SIGN_IN, null);
      return (await openRouterModelStep(steps, services, signal))(signal);
    }),
  );
}

async function openRouterModelStep(
  steps: Steps,
  services: Services,
  signal: AbortSignal,
): Promise<(signal: AbortSignal) => Promise<string>> {
  const { models, settings } = services;
  const address = openRouterApi(settings.value.openRouterAddress);
  const server = { ...chatAt(settings.value, 'openrouter', address), openaiKeyId: KEY_IDS.openRouter };
  steps.clear();
  try {
    const listed = await modelsToOffer(models.after(server).server(), signal);
    if (listed.length === 0) throw new Error('OpenRouter lists no model just now. Go back, and try again later.');
    const offerOf = (model: ListedModel): ModelOffer => ({
      label: model.id,
      terms: `${OPENROUTER_GETS} ${priceOf(model)} The settings list every model.`,
      change: { ...server, openaiChatModel: model.id },
    });
    return steps.offer(listed.map(offerOf));
  } finally {
    steps.button('Sign in again', () => steps.outcome.follow('', () => signInStep(steps, services).then(() => '')));
  }
}

function priceOf(model: ListedModel): string {
  const dollars = interviewCost(model);
  if (dollars === null) return 'OpenRouter lists no fixed price for this model.';
  if (dollars === 0) return 'It is free for about 50 requests a day, and its provider may train on what you send.';
  return `An interview of ten questions costs ${dollars < 0.01 ? 'under a cent' : `roughly $${dollars.toFixed(2)}`}.`;
}

export function localSteps(steps: Steps, { models, settings }: Services): Promise<void> | void {
  const usual = settings.value.localServers.split(/\s+/).filter(Boolean);
  const askWhere = (typed: string): void => {
    steps.clear();
    if (Platform.isMobile)
      steps.note('The model runs on a computer on your network. Set its server to accept other devices.');
    const name = Platform.isMobile ? 'Address of the computer with the model' : 'Address, if it is somewhere else';
    const box = steps.field(name, 'Look', look);
    box.placeholder = '192.168.1.20';
    box.value = typed;
  };
  const look = (typed: string): Promise<void> =>
    steps.outcome.follow('Looking, and trying what is there. A model may take a minute to load…', async (signal) => {
      const addresses = typed ? addressesOn(typed, usual) : usual;
      const servers = await findLocalServers(addresses, models.send);
      signal.throwIfAborted();
      const offers = servers.flatMap((server) => localOffers(server, settings.value));
      if (offers.length === 0) {
        askWhere(typed);
        throw new Error(whyNoModel(servers, addresses));
      }
      steps.clear();
      const use = steps.offer(offers);
      // Loading a model takes time and memory, so one of several is not tried unasked, nor one that runs elsewhere.
      const isPlain =
        offers.length === 1 && !isOllamaCloud({ openaiChatModel: offers[0]?.change.openaiChatModel ?? '' });
      return isPlain ? use(signal) : `Found ${counted(offers.length, 'model')}. Choose one.`;
    });
  if (!Platform.isMobile) return look('');
  askWhere('');
}

function localOffers({ preset, address, models }: LocalServer, settings: Settings): ModelOffer[] {
  const { host, hostname } = new URL(address);
  const isHere = /^(localhost|127\.|\[::1\])/.test(hostname);
  const terms = isHere
    ? 'It costs nothing, and nothing leaves this device.'
    : `${WHAT_IS_SENT} go to ${host}${isLocal(address) ? ', on your own network' : ''}.`;
  const cloudTerms = `This model runs on Ollama’s servers, under your plan there. ${WHAT_IS_SENT} go to them.`;
  const offerOf = (openaiChatModel: string): ModelOffer => ({
    label: `${openaiChatModel} (${preset === 'custom' ? host : PRESETS[preset].label})`,
    terms: isOllamaCloud({ openaiChatModel }) ? cloudTerms : terms,
    change: { ...chatAt(settings, preset, address), openaiChatModel },
  });
  const cloudLast = (model: string): number => Number(isOllamaCloud({ openaiChatModel: model }));
  return [...(models ?? [])].sort((a, b) => cloudLast(a) - cloudLast(b)).map(offerOf);
}

function whyNoModel([server]: readonly LocalServer[], addresses: readonly string[]): string {
  if (addresses.length === 0) return 'Enter an address such as 192.168.1.20 or localhost:11434.';
  if (!server) {
    const where = addresses.map((address) => address.replace(/^https?:\/\//, '')).join(', ');
    return `No model server answered at ${where}. Start Ollama, llama.cpp or the server in LM Studio, and look again.`;
  }
  const name = `${server.preset === 'custom' ? 'The server' : PRESETS[server.preset].label} at ${new URL(server.address).host}`;
  if (!server.models) return `${name} asks for a key. Add its address and key in this plugin’s settings.`;
  return `${name} is running, but has no chat model. Download one there, and look again.`;
}

/** Staying on the same server keeps its key and its embedding model. */
function chatAt({ openaiAddress }: Settings, preset: PresetId, address: string): Partial<Settings> {
  const server = openaiAddress === address ? { openaiPreset: preset } : moveToServer(preset, address);
  return { ...server, chatProvider: 'openai' };
}
