import * as z from 'zod/mini';
import { leftOpen } from '../interview/guide/plan';
import type { Brief, Interview, PlanThread } from '../interview/interview';
import { InterviewFile, type InterviewVault } from '../interview/interview-file';
import { newInterviewNote, readInterview } from '../interview/interview-note';
import { isSameTopic } from '../interview/topics';
import { timestampOf } from '../markdown/frontmatter';
import { pathAfterRename, titleOf } from '../markdown/paths';
import { Conversation } from './conversation';
import type { Distiller, DistillOptions } from './distiller';
import type { AppParts, Device, VaultFile } from './parts';
import { Run } from './run';
import { isMapNote } from './topic-map';
import type { Outcome } from './zettels';

const RECENT_TOPICS = 5;
const THREADS_A_TOPIC = 3;

export interface OpenThread {
  readonly topic: string;
  readonly thread: PlanThread;
}

/** The vault's interviews. A conversation lives here and not in the view, so that synthesis outlasts the sidebar. */
export class Interviews {
  readonly memory: DeviceMemory;
  private readonly vault: InterviewVault;
  private readonly conversations = new Map<Pick<VaultFile, 'path'>, Promise<Conversation>>();

  constructor(
    private readonly parts: AppParts,
    private readonly distiller: Distiller,
  ) {
    this.memory = new DeviceMemory(parts.device);
    this.vault = interviewVault(parts);
  }

  /** Keeps an open conversation in step with its note. */
  changed(file: Pick<VaultFile, 'path'>, change: 'modified' | 'deleted'): void {
    // A note that cannot be read just now is reported by the next step that needs it.
    void this.conversations
      .get(file)
      ?.then((open) => (change === 'modified' ? open.file.reload() : open.stop()))
      .catch(() => undefined);
  }

  /** Newest first. */
  list(): VaultFile[] {
    const { notes } = this.parts;
    const isOurs = ({ path }: VaultFile): boolean => {
      const properties = notes.propertiesOf(path);
      return Number.isInteger(properties.interview) && ['status', 'persona'].some((key) => properties[key]);
    };
    return notes
      .files()
      .filter(isOurs)
      .sort((a, b) => b.stat.mtime - a.stat.mtime);
  }

  /** What the latest finished interviews left open, by topic. */
  async openThreads(): Promise<OpenThread[]> {
    const topics: string[] = [];
    for (const { path } of this.list()) {
      const topic = this.topicAt(path);
      if (topics.length < RECENT_TOPICS && topic && !topics.some((other) => isSameTopic(other, topic)))
        topics.push(topic);
    }
    const threadsOn = async (topic: string): Promise<OpenThread[]> => {
      const interviews = await this.onTopic(topic);
      // One that is still under way is there to go on with.
      if (interviews[0]?.status !== 'completed') return [];
      return leftOpen(interviews)
        .slice(0, THREADS_A_TOPIC)
        .map((thread) => ({ topic, thread }));
    };
    return (await Promise.all(topics.map(threadsOn))).flat();
  }

  async start(brief: Brief): Promise<Conversation> {
    const { notes, settings } = this.parts;
    const now = timestampOf(new Date());
    const path = notes.freePath(
      settings.value.interviewFolder,
      `${now.slice(0, now.indexOf('T'))} ${brief.topic || 'Interview'}`,
    );
    await notes.create(path, newInterviewNote(brief, now));
    return this.open(path);
  }

  open(path: string): Promise<Conversation> {
    const { notes, search, models, gate, runs, device } = this.parts;
    const note = notes.fileAt(path);
    if (!note) return Promise.reject(new Error(`“${titleOf(path)}” is no longer in the vault.`));
    const known = this.conversations.get(note);
    if (known) return known;

    const parts = {
      search,
      gate,
      runs,
      synthesiser: this.distiller,
      model: () => models.chat('interview'),
      earlier: () => this.earlierThan(note),
      appLanguage: device.language,
    };
    const opening = InterviewFile.open(note, this.vault).then((file) => new Conversation(file, parts));
    this.conversations.set(note, opening);
    opening.catch(() => this.conversations.delete(note));
    return opening;
  }

  /** Remembered until it ends, so that a synthesis cut short by a crash or a quit goes on at the next start. */
  async finish(conversation: Conversation, run = new Run(), options: DistillOptions = {}): Promise<Outcome> {
    const { file, isIdle } = conversation;
    const builtIn = conversation.builtIn || options.builtIn === true;
    if (!isIdle) return conversation.finish();
    this.memory.change(file.path, { finishing: builtIn ? 'built-in' : 'model' });
    try {
      return await conversation.finish(run, { ...options, builtIn });
    } finally {
      if (!this.parts.runs.isClosed) this.memory.change(file.path, { finishing: undefined });
    }
  }

  async resumeUnfinished(): Promise<void> {
    for (const [path, { finishing }] of this.memory.entries()) {
      if (!this.vault.exists(path)) this.memory.change(path, { finishing: undefined });
      if (!finishing || !this.vault.exists(path)) continue;
      const conversation = await this.open(path);
      if (conversation.isIdle) await this.finish(conversation, new Run(), { builtIn: finishing === 'built-in' });
    }
  }

  /** Takes removed Zettels out of the interviews that list them. */
  async forget(removed: readonly string[]): Promise<void> {
    const names = new Set(removed.map(titleOf));
    const listsOne = ({ path }: VaultFile): boolean =>
      this.parts.notes.linkpathsIn(path).some((link) => names.has(titleOf(link)));
    const open = [...this.conversations.keys()].filter(({ path }) => this.vault.exists(path));
    for (const { path } of new Set([...open, ...this.list().filter(listsOne)])) {
      await (await this.open(path)).file.forget(removed);
    }
  }

  /** Newest first. Their plans may be sent to a model, so those that are excluded are left out. */
  async onTopic(topic: string, but?: string): Promise<Interview[]> {
    const paths = this.list().flatMap(({ path }) =>
      path !== but && isSameTopic(this.topicAt(path), topic) ? path : [],
    );
    const barred = paths.length > 0 ? await this.parts.gate.barred(paths) : [];
    const read = async (path: string): Promise<Interview> => readInterview(await this.vault.read(path), path);
    const results = await Promise.allSettled(paths.filter((path) => !barred.includes(path)).map(read));
    return results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  }

  private async earlierThan({ path }: VaultFile): Promise<Interview[]> {
    return this.onTopic((await this.open(path)).file.interview.value.topic, path);
  }

  private topicAt(path: string): string {
    const { topic } = this.parts.notes.propertiesOf(path);
    return typeof topic === 'string' || typeof topic === 'number' ? String(topic) : '';
  }
}

function interviewVault({ notes, gate, tags }: AppParts): InterviewVault {
  return {
    exists: (path) => notes.exists(path),
    read: (path) => notes.read(path),
    change: (path, edit) => notes.change(path, edit),
    resolve: (linkpath, from) => notes.resolve(linkpath, from),
    linkTo: (target, from, options) => notes.linkTo(target, from, options),
    isExcluded: (path, text) => gate.holdsBack(path, text),
    isMap: (path) => isMapNote(path, notes),
    tags: () => tags.list(),
    countTagsAhead: () => tags.countAhead(),
  };
}

const KEY = 'zettel-interviewer-interviews-v1';

const looseEndsSchema = z.object({
  /** What is in the answer box. */
  unsent: z.optional(z.string()),
  /** How a synthesis that has not ended was started. */
  finishing: z.optional(z.enum(['model', 'built-in'])),
});

type LooseEnds = z.infer<typeof looseEndsSchema>;

/** What this device was in the middle of, by interview. It does not belong in the note, which other devices share. */
class DeviceMemory {
  constructor(private readonly device: Pick<Device, 'load' | 'save'>) {}

  entries(): Map<string, LooseEnds> {
    const stored = z.record(z.string(), looseEndsSchema).safeParse(this.device.load(KEY));
    return new Map(Object.entries(stored.data ?? {}));
  }

  change(path: string, change: LooseEnds): void {
    const entries = this.entries();
    this.save([...entries.set(path, { ...entries.get(path), ...change })]);
  }

  rename(from: string, to: string): void {
    const entries = [...this.entries()];
    if (entries.length > 0) this.save(entries.map(([path, ends]) => [pathAfterRename(path, from, to), ends]));
  }

  private save(entries: readonly [string, LooseEnds][]): void {
    try {
      this.device.save(KEY, Object.fromEntries(entries.filter(([, ends]) => ends.unsent || ends.finishing)));
    } catch {
      // Full local storage must not stand in the way of saving an answer to its note.
    }
  }
}
