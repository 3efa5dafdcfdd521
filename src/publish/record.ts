import { isDatetime, isResourceUri } from '@atcute/lexicons/syntax';
import * as z from 'zod/mini';

export const COLLECTION = 'com.ponderants.node';
export const RECORD_VERSION = 1;

const words = z.string().check(z.minLength(1));
const offset = z.int().check(z.gte(0));
const atUri = z.string().check(z.refine(isResourceUri));
const index = z.object({ byteStart: offset, byteEnd: offset });
const feature = z.looseObject({ $type: z.optional(z.string()), uri: z.optional(z.string()) });
const facet = z.object({ index, features: z.array(feature) });
const mention = z.object({ index, uri: atUri, text: words, inRelated: z.optional(z.boolean()) });

/** Loose, so that the fields of other apps survive an update. */
export const recordSchema = z.looseObject({
  version: z.optional(z.int().check(z.gte(1))),
  title: words,
  body: words,
  facets: z.optional(z.array(facet)),
  links: z.optional(z.array(atUri)),
  mentions: z.optional(z.array(mention)),
  createdAt: z.optional(z.string().check(z.refine(isDatetime))),
});

export type NoteRecord = z.infer<typeof recordSchema>;
export type Facet = z.infer<typeof facet>;
export type RecordMention = z.infer<typeof mention>;

/** What a server holds at one address. */
export interface Stored {
  readonly uri: string;
  readonly cid: string;
  /** Null when it is malformed. */
  readonly record: NoteRecord | null;
  /** Written in a later format, which this build must not overwrite. */
  readonly newer: boolean;
}

export function storedFrom(uri: string, cid: string, value: unknown): Stored {
  const newer = z.object({ version: z.number().check(z.gt(RECORD_VERSION)) }).safeParse(value).success;
  return { uri, cid, record: recordSchema.safeParse(value).data ?? null, newer };
}

export function uriOf(did: string, key: string): string {
  return `at://${did}/${COLLECTION}/${key}`;
}

/** The record key, where `uri` is the address of a note in this account. */
export function keyIn(did: string, uri: string): string | null {
  const prefix = uriOf(did, '');
  return uri.startsWith(prefix) && isResourceUri(uri) ? uri.slice(prefix.length) : null;
}
