import * as z from 'zod/mini';
import type { ModelList } from '../chat';
import type { Endpoint } from '../endpoint';
import { type Fetch, parseJson } from '../network';
import { geminiFailure, unreachable } from './failure';
import { googleErrorSchema } from './reply';

const MOST_PAGES = 10;
const TIMEOUT_MS = 20_000;
const NOT_FOR_TEXT = /-(tts|image|live|audio|transcribe|robotics|computer-use)\b/;

const pageSchema = z.object({
  models: z.array(z.object({ name: z.string(), supportedGenerationMethods: z._default(z.array(z.string()), []) })),
  nextPageToken: z.optional(z.string()),
});

type Page = z.infer<typeof pageSchema>;

/** The SDK has no call for this. It spends no quota, which also makes it the test of a key. */
export async function listGeminiModels(endpoint: Endpoint, send: Fetch): Promise<ModelList> {
  const models: Page['models'] = [];
  let token: string | undefined;
  for (let pages = 0; pages === 0 || (token && pages < MOST_PAGES); pages++) {
    const page = await readPage(endpoint, send, token);
    models.push(...page.models);
    token = page.nextPageToken;
  }
  const able = (method: string): string[] =>
    models
      .filter((model) => model.supportedGenerationMethods.includes(method))
      .map((model) => model.name.replace(/^models\//, ''));
  return { chat: able('generateContent').filter((id) => !NOT_FOR_TEXT.test(id)), embedding: able('embedContent') };
}

async function readPage(endpoint: Endpoint, send: Fetch, pageToken?: string): Promise<Page> {
  const query = new URLSearchParams({ pageSize: '1000', ...(pageToken && { pageToken }) });
  const init = { headers: { 'x-goog-api-key': endpoint.key }, signal: AbortSignal.timeout(TIMEOUT_MS) };
  const { status, body } = await send(`${endpoint.address}/v1beta/models?${query}`, init)
    .then(async (response) => ({ status: response.status, body: parseJson(await response.text()) }))
    .catch(() => Promise.reject(unreachable(endpoint)));
  const page = pageSchema.safeParse(body).data;
  if (page) return page;
  const error = z.object({ error: googleErrorSchema }).safeParse(body).data?.error;
  // Whatever answers with success, and yet with no list, is some other site.
  throw geminiFailure({ ...error, code: status < 400 ? 404 : status }, '', endpoint);
}
