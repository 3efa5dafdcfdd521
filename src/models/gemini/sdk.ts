import {
  type BatchEmbedContentsRequest,
  type GenerateContentRequest,
  type GenerativeModel,
  GoogleGenerativeAI,
  GoogleGenerativeAIFetchError,
} from '@google/generative-ai';
import { messageOf } from '../../text/messages';
import type { Endpoint } from '../endpoint';
import { ModelError } from '../model-error';
import { Exchange } from '../network';
import { geminiFailure, unreachable } from './failure';

/** The SDK only carries requests here. Its types predate today's fields, and its helpers lose parts of replies. */
export interface Call {
  readonly endpoint: Endpoint;
  readonly model: string;
  readonly body: object;
  readonly signal?: AbortSignal;
}

/** The SDK could not read a stream that may have been sound. It trips on comments and on U+2028. */
export class UnreadableStream extends ModelError {
  constructor() {
    super('malformed', 'Gemini’s reply could not be read. Try again.');
  }
}

export async function* streamContent(call: Call): AsyncIterable<unknown> {
  const exchange = new Exchange('Gemini', call.signal);
  try {
    const result = await clientFor(call, exchange).generateContentStream(call.body as GenerateContentRequest);
    // It fails whenever the stream does, and nobody else waits for it.
    result.response.catch(() => undefined);
    for await (const chunk of result.stream) {
      exchange.heard();
      yield chunk;
    }
  } catch (error) {
    exchange.signal.throwIfAborted();
    throw /Failed to parse stream|Error parsing JSON/.test(messageOf(error))
      ? new UnreadableStream()
      : explain(error, call);
  } finally {
    exchange.close();
  }
}

export function generateContent(call: Call): Promise<unknown> {
  return once(call, async (client) => (await client.generateContent(call.body as GenerateContentRequest)).response);
}

export function embedContents(call: Call): Promise<unknown> {
  return once(call, (client) => client.batchEmbedContents(call.body as BatchEmbedContentsRequest));
}

async function once(call: Call, ask: (client: GenerativeModel) => Promise<unknown>): Promise<unknown> {
  const exchange = new Exchange('Gemini', call.signal);
  try {
    return await ask(clientFor(call, exchange));
  } catch (error) {
    exchange.signal.throwIfAborted();
    throw explain(error, call);
  } finally {
    exchange.close();
  }
}

function clientFor({ endpoint, model }: Call, { signal }: Exchange): GenerativeModel {
  const options = { baseUrl: endpoint.address, signal };
  return new GoogleGenerativeAI(endpoint.key).getGenerativeModel({ model }, options);
}

function explain(error: unknown, { endpoint, model }: Call): ModelError {
  if (error instanceof GoogleGenerativeAIFetchError) {
    // The SDK puts the address and status before Google's message, and the details after it.
    const message = error.message.replace(/^.*?: \[\d{3} [^\]]*\] /s, '').split(' [{"')[0];
    return geminiFailure({ code: error.status, message, details: error.errorDetails }, model, endpoint);
  }
  if (messageOf(error).includes('JSON')) return new UnreadableStream();
  if (messageOf(error).includes('Error fetching')) return unreachable(endpoint);
  return new ModelError('network', 'The connection to Gemini broke during the reply. Check it, and try again.');
}
