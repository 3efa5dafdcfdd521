import { now as newKey } from '@atcute/tid';
import { readScalar, setProperty } from '../markdown/frontmatter';
import { titleOf } from '../markdown/paths';
import { withoutTemplate } from '../markdown/template-text';
import { messageOf } from '../text/messages';
import { type Plan, type Publication, sameContent, type Skipped } from './plan';
import { linkTargets, type PublicNote, publicNotes } from './public-notes';
import { withoutPrivateParts } from './private-parts';
import { reasonCheck } from './reasons';
import { publicText } from './public-text';
import { COLLECTION, keyIn, type NoteRecord, RECORD_VERSION, type Stored, uriOf } from './record';
import { relinks } from './relinks';
import { byteLength, type RichText } from './rich-text';
import { ADDRESS_PROPERTY, publicTitle, type PublishedState, type Publisher, survey } from './survey';

/** The smallest limit among servers in use is 150 KiB for a whole request. */
const MOST_RECORD_BYTES = 150_000;

interface Draft extends PublicNote {
  readonly path: string;
  readonly text: string;
}

export async function planPublishing(publisher: Publisher, paths: readonly string[]): Promise<Plan> {
  return planFrom(publisher, await survey(publisher, paths), paths);
}

export async function planFrom(publisher: Publisher, state: PublishedState, paths: readonly string[]): Promise<Plan> {
  const skipped: Skipped[] = [];
  let drafts: Draft[] = [];
  for (const path of new Set(paths)) {
    try {
      drafts.push(await draftOf(publisher, state, path));
    } catch (refusal) {
      skipped.push({ title: titleOf(path), path, reason: messageOf(refusal) });
    }
  }

  const noteTitles = publisher.notes.paths().map((path) => publisher.notes.titleAt(path));
  const givesAway = reasonCheck(noteTitles, (uri) => {
    const draft = drafts.find((one) => one.uri === uri);
    if (draft)
      return { whole: draft.text, shown: `${draft.title}\n${withoutPrivateParts(withoutTemplate(draft.text))}` };
    const { title = '', body = '' } = state.stored.get(uri)?.record ?? {};
    return { whole: state.owners.get(uri)?.text ?? '', shown: `${title}\n${body}` };
  });
  // A note that turns out unfit stays private, so the others must be made again without its name.
  for (;;) {
    const published = publicNotes(publisher.notes, state, drafts);
    const publications = drafts.map((draft) => {
      const find = linkTargets(publisher.notes, draft.path, published);
      const content = publicText(draft.text, find, givesAway, publisher.notes.habits);
      return publicationOf(publisher, draft, content, state.stored.get(draft.uri));
    });
    const faults = publications.map(({ record }) => faultOf(record));
    if (!faults.some(Boolean)) {
      const titles = new Map([...published.values()].map(({ uri, title }) => [uri, title]));
      const others = relinks(publisher, state, { published, added: new Set(drafts.map(({ uri }) => uri)) });
      return { publications, removals: [], relinks: others.writes, skipped: [...skipped, ...others.skipped], titles };
    }
    drafts.forEach(({ title, path }, at) => faults[at] && skipped.push({ title, path, reason: faults[at] }));
    drafts = drafts.filter((_, at) => !faults[at]);
  }
}

async function draftOf(
  { account, notes }: Publisher,
  { tied, owners, stored }: PublishedState,
  path: string,
): Promise<Draft> {
  const text = await notes.read(path);
  if (!notes.mayBePublic(path, text)) {
    throw new Error('Excluded notes, interviews, templates and drawings are never published.');
  }
  const { did } = account.identity;
  const claimed = tied.get(path)?.uri;
  if (claimed && !keyIn(did, claimed)) {
    throw new Error(
      `Its “${ADDRESS_PROPERTY}” property is not of this account. Unpublish it from its own, or remove the property.`,
    );
  }
  const uri = claimed && owners.get(claimed)?.path === path ? claimed : uriOf(did, newKey());
  if (stored.get(uri)?.newer) throw new Error('A newer version of the plugin published it. Update the plugin first.');
  if (readScalar(text, ADDRESS_PROPERTY) !== uri) notes.checkChange(text, setProperty(text, ADDRESS_PROPERTY, uri));
  return { path, text, uri, title: publicTitle(path, text) };
}

function publicationOf(
  { ledger }: Publisher,
  { path, uri, title }: Draft,
  content: RichText,
  replaces?: Stored,
): Publication {
  const current = replaces?.record;
  const links = [...new Set(content.mentions.map((mention) => mention.uri))].filter((target) => target !== uri);
  const createdAt = current?.createdAt ?? new Date().toISOString();
  const record = { ...current, $type: COLLECTION, version: RECORD_VERSION, title, ...content, links, createdAt };
  return { path, uri, record, replaces, state: stateOf(record, replaces, ledger.entries.get(uri)?.cid) };
}

function stateOf(record: NoteRecord, stored?: Stored, knownCid?: string): Publication['state'] {
  if (!stored) return 'new';
  if (stored.record && sameContent(stored.record, record)) return 'unchanged';
  return stored.cid === knownCid ? 'update' : 'conflict';
}

function faultOf(record: NoteRecord): string | undefined {
  if (!record.body) return 'It has no text that could be public.';
  const bytes = byteLength(JSON.stringify(record));
  if (bytes <= MOST_RECORD_BYTES) return undefined;
  return `It comes to ${Math.ceil(bytes / 1000)} KB, and the limit is ${MOST_RECORD_BYTES / 1000} KB. Split it up.`;
}
