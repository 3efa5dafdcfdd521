import * as z from 'zod/mini';
import type { RequestWatch } from '../../models/chat';
import { type Endpoint, quoted } from '../../models/endpoint';
import { ModelError } from '../../models/model-error';
import { Exchange, type Fetch, parseJson } from '../../models/network';
import { patiently } from '../../models/patience';
import { type Speech, spokenCode } from '../../models/transcriber';

const OPTIONS = { model: 'nova-3', smart_format: 'true', mip_opt_out: 'true' };
const LIVE_OPTIONS = { interim_results: 'true', vad_events: 'true', endpointing: '500', utterance_end_ms: '1000' };
/** What a WebSocket subprotocol may be made of. */
const PROTOCOL = /^[\w!#$%&'*+.^`|~-]+$/;

export const channelSchema = z.object({ alternatives: z.array(z.object({ transcript: z.string() })) });

const transcriptSchema = z.object({ results: z.object({ channels: z.array(channelSchema) }) });
const grantSchema = z.object({ access_token: z.string().check(z.regex(PROTOCOL)) });
const errorSchema = z.object({ err_msg: z.string() });

/** Deepgram under one key. Its REST calls are closed to browsers, so `send` must not be subject to CORS. */
export class Deepgram {
  constructor(
    private readonly endpoint: Endpoint,
    private readonly send: Fetch,
  ) {}

  /** The recorder's container describes the audio, so no encoding is named. */
  socketAddress(language: string): string {
    const query = new URLSearchParams({ ...OPTIONS, ...LIVE_OPTIONS, language: deepgramLanguage(language) || 'multi' });
    return `${this.endpoint.address.replace(/^http/, 'ws')}/v1/listen?${query}`;
  }

  /**
   * The subprotocols that sign a socket in: a short-lived token where the key may grant one, and otherwise the key.
   * This is also where a wrong key shows, since a refused socket gives no reason.
   */
  async credentials(signal?: AbortSignal): Promise<string[]> {
    const { status, body } = await this.post('/v1/auth/grant', 'application/json', '{}', signal);
    const token = grantSchema.safeParse(body).data?.access_token;
    if (token) return ['bearer', token];
    const lacksRights = /permission/i.test(complaintIn(body));
    if (status === 402 || (status === 401 && !lacksRights)) throw this.failure(status, body);
    // The socket's own complaint about such a key would quote it.
    if (!PROTOCOL.test(this.endpoint.key)) throw this.failure(401, body);
    return ['token', this.endpoint.key];
  }

  transcribe({ wav, language: tag }: Speech, watch: RequestWatch): Promise<string> {
    const language = deepgramLanguage(tag);
    const query = new URLSearchParams({ ...OPTIONS, ...(language ? { language } : { detect_language: 'true' }) });
    return patiently(async () => {
      const { status, body } = await this.post(`/v1/listen?${query}`, 'audio/wav', wav, watch.signal);
      const reply = transcriptSchema.safeParse(body).data;
      if (!reply) throw this.failure(status, body);
      return reply.results.channels[0]?.alternatives[0]?.transcript ?? '';
    }, watch);
  }

  private async post(
    path: string,
    type: string,
    body: BodyInit,
    caller?: AbortSignal,
  ): Promise<{ status: number; body: unknown }> {
    const { address, key } = this.endpoint;
    const headers = { authorization: `Token ${key}`, 'content-type': type };
    const exchange = new Exchange('Deepgram', caller);
    try {
      const response = await this.send(address + path, { method: 'POST', headers, body, signal: exchange.signal });
      return { status: response.status, body: parseJson(await response.text()) };
    } catch {
      exchange.signal.throwIfAborted();
      throw new ModelError('network', 'Deepgram could not be reached. Check your connection, and try again.');
    } finally {
      exchange.close();
    }
  }

  private failure(status: number, body: unknown): ModelError {
    if (status === 401 || status === 403) {
      return new ModelError('key', 'Deepgram did not accept the key. Check it in the settings.');
    }
    if (status === 402) return new ModelError('no-quota', 'Your Deepgram account has no credit left. Add some.');
    if (status === 429 || status >= 500) {
      return new ModelError('overloaded', `Deepgram is busy or down (${status}). Try again shortly.`);
    }
    const said = quoted(complaintIn(body), this.endpoint);
    return new ModelError('rejected', `Deepgram refused the audio. Check the language in the settings.${said}`);
  }
}

function complaintIn(body: unknown): string {
  return errorSchema.safeParse(body).data?.err_msg ?? '';
}

/** The variants that are heard differently from their language. Deepgram lists no `de-DE` or `fr-FR`, only `de` and `fr`. */
const VARIANTS = 'de-CH en-AU en-GB en-IN en-NZ en-US es-419 fr-CA nl-BE pt-BR pt-PT zh-HK zh-Hant zh-TW'.split(' ');

/** A language tag as Deepgram lists it. It refuses a code that it does not know. */
function deepgramLanguage(tag: string): string {
  const wanted = tag.toLowerCase();
  return VARIANTS.find((variant) => `${wanted}-`.startsWith(`${variant.toLowerCase()}-`)) ?? spokenCode(tag);
}
