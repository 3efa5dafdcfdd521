import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import type { Settings } from '../../src/settings/settings';

const DIMENSIONS = 384;
const [REPLY_POINTS, MS_PER_WORD] = [60, 5];
export const LAST_WORDS = 'What follows from that?';
const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*',
  'access-control-max-age': '7200',
};

export interface MadeUpService {
  readonly settings: Partial<Settings>;
  /** How many texts it has embedded. */
  readonly embedded: () => number;
  close(): void;
}

/** An OpenAI-compatible server on loopback that gives each text a vector with no meaning, and each chat a long reply. */
export async function startMadeUpService(port = 0): Promise<MadeUpService> {
  let embedded = 0;
  const server = createServer(async (request, response) => {
    const type = request.url?.endsWith('/embeddings') ? 'application/json' : 'text/event-stream';
    response.writeHead(200, { ...CORS, 'content-type': type });
    if (request.method !== 'POST') return response.end();
    const { input } = (await json(request)) as { input?: string[] };
    if (!input) return streamReply(response);
    embedded += input.length;
    response.end(JSON.stringify({ data: input.map((text, index) => ({ index, embedding: vectorOf(text) })) }));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const openaiAddress = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  return {
    settings: {
      embeddingProvider: 'openai',
      openaiAddress,
      openaiEmbeddingModel: 'made-up',
      openaiChatModel: 'made-up',
    },
    embedded: () => embedded,
    close: () => server.close().closeAllConnections(),
  };
}

function vectorOf(text: string): number[] {
  return [...createHash('shake128', { outputLength: DIMENSIONS }).update(text).digest()].map((byte) => byte - 128);
}

async function streamReply(response: ServerResponse): Promise<void> {
  const send = (choice: object): unknown => response.write(`data: ${JSON.stringify({ choices: [choice] })}\n\n`);
  const point = '- A point with **bold** words, some `code` and a few more words to fill the line.\n';
  for (const content of `${point.repeat(REPLY_POINTS)}\n${LAST_WORDS}`.split(/(?= )/)) {
    send({ delta: { content } });
    await pause(MS_PER_WORD);
  }
  send({ delta: {}, finish_reason: 'stop' });
  response.end('data: [DONE]\n\n');
}
