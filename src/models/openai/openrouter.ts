import * as z from 'zod/mini';
import { isFailure, ModelError } from '../model-error';
import type { Fetch } from '../network';
import { wrongAddress } from './failure';
import { byUse, type ListedModel, listServerModels } from './model-list';
import { Server } from './server';

const KEY_LABEL = 'Zettel Interviewer';
/** Names that OpenRouter moves on to each family's newest model, so that they do not go out of date. */
const EVERGREEN = /^~.*-latest$|^openrouter\/free$/;
const GOOD_VALUE = [/gemini-flash-latest/, /sonnet-latest/];
const FREE = [/^openrouter\/free$/, /:free$/];
/** A rough figure for ten questions and their Zettels, thinking included. */
const INTERVIEW_TOKENS = { prompt: 30_000, completion: 8000 };

export function openRouterApi(site: string): string {
  return `${site.trim().replace(/\/+$/, '')}/api/v1`;
}

/** The secret half of a sign-in. It stays on this device, and the pasted code is worthless without it. */
export function newVerifier(): string {
  return base64Url(crypto.getRandomValues(new Uint8Array(32)));
}

/** The page where the user approves. With no callback address, it shows a code to paste. */
export async function approvalPage(site: string, verifier: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
  const query = {
    code_challenge: base64Url(new Uint8Array(digest)),
    code_challenge_method: 'S256',
    key_label: KEY_LABEL,
  };
  return `${new URL(site).origin}/auth?${new URLSearchParams(query)}`;
}

/** Trades the pasted code for an ordinary key. Someone who has a key already may paste that instead. */
export async function keyFor(pasted: string, verifier: string, site: string, send: Fetch): Promise<string> {
  const code = pasted.trim();
  if (!code) throw new ModelError('setup', 'Paste the code that OpenRouter shows once you have approved.');
  if (code.startsWith('sk-or-')) return code;
  const server = new Server('OpenRouter', { address: openRouterApi(site), key: '' }, send);
  const body = { code, code_verifier: verifier, code_challenge_method: 'S256' };
  const reply = await server.json({ path: '/auth/keys', body }).catch((error: unknown) => {
    if (!isFailure(error, 'key', 'rejected')) throw error;
    const advice = 'A code works once, and for ten minutes. Open OpenRouter again for a new one.';
    throw new ModelError('key', `OpenRouter did not accept that code. ${advice}`);
  });
  const key = z.object({ key: z.string().check(z.minLength(1)) }).safeParse(reply).data?.key;
  if (!key) throw new ModelError('malformed', 'OpenRouter gave no key for that code. Open it again for a new one.');
  return key;
}

/** Whether the account has ever bought credit. It fails for a wrong key, which the public list of models does not. */
export async function hasBoughtCredit(server: Server, signal?: AbortSignal): Promise<boolean> {
  const schema = z.object({ data: z.object({ is_free_tier: z.catch(z.boolean(), true) }) });
  const account = schema.safeParse(await server.json({ path: '/key', signal })).data;
  if (!account) throw wrongAddress(server.endpoint);
  return !account.data.is_free_tier;
}

/** A few models to choose from, with the one that suits this account first. */
export async function modelsToOffer(server: Server, signal?: AbortSignal): Promise<ListedModel[]> {
  const hasCredit = await hasBoughtCredit(server, signal);
  const listed = await listServerModels(server, 'openrouter', signal);
  const { chat } = byUse(listed);
  const all = listed.filter(({ id }) => chat.includes(id));
  const few = all.filter(({ id }) => EVERGREEN.test(id));
  const favourites = hasCredit ? [...GOOD_VALUE, ...FREE] : FREE;
  const first = favourites.flatMap((name) => all.find(({ id }) => name.test(id)) ?? []).slice(0, 1);
  return [...new Set([...first, ...(few.length > 0 ? few : all)])];
}

/** In dollars, or null where the price is not known beforehand. */
export function interviewCost({ price }: ListedModel): number | null {
  return price && price.prompt * INTERVIEW_TOKENS.prompt + price.completion * INTERVIEW_TOKENS.completion;
}

function base64Url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}
