import { pacer } from '../../state/scheduling';
import { messageOf } from '../../text/messages';
import { type Census, MAX_NOTE_BYTES, type NoteChange, type Sighting, TOO_LARGE } from '../engine/note-index';
import type { EngineLink } from './engine-link';
import type { NoteSource } from './sources';

/** Steps are small, so that neither the window nor a query waits for one. */
const NOTES_PER_CHECK = 500;
const NOTES_PER_SLICE = 32;
const MS_PER_STEP = 10;
const NOTES_PER_READ = 64;
const BYTES_PER_READ = 128 * 1024;
/** No file has this time, so a note that could not be read is tried again at the next start. */
const NEVER = -1;

/** Brings the engine up to date with the vault, reading only the files that differ. */
export class NoteReader {
  private everything = false;
  private readonly unchecked = new Set<string>();
  private readonly unread = new Set<string>();
  private done = 0;

  constructor(
    private readonly vault: NoteSource,
    private readonly engine: EngineLink,
    private readonly onStep: () => Promise<void>,
  ) {}

  get progress(): number {
    return this.done / (this.done + this.unread.size || 1);
  }

  checkAll(): void {
    this.everything = true;
  }

  /** For a file that may have changed, or may have been excluded. */
  check(path: string): void {
    this.unchecked.add(path);
  }

  /** For a file that has changed, even if its stamp has not. */
  reread(path: string): void {
    this.unread.add(path);
  }

  async catchUp(): Promise<void> {
    this.done = 0;
    while (this.everything || this.unchecked.size > 0 || this.unread.size > 0) {
      if (this.everything) await this.compareAll();
      else if (this.unchecked.size > 0) await this.checkSome();
      else await this.readAll();
    }
    await this.engine.call((engine) => engine.settle());
    await this.onStep();
  }

  /** The vault is listed while the engine loads. */
  private async compareAll(): Promise<void> {
    await this.engine.whenStarted();
    this.everything = false;
    this.unchecked.clear();
    const census = await this.census();
    const differing = await this.engine.call((engine) => engine.differences(census));
    await inSlices(differing, (path) => this.unread.add(path));
    await this.onStep();
  }

  private async census(): Promise<Census> {
    const all = this.vault.paths();
    const stamps = new Float64Array(all.length * 2);
    const paths: string[] = [];
    await inSlices(all, (path) => {
      const stamp = this.vault.stampOf(path);
      if (!stamp) return;
      stamps[paths.length * 2] = stamp.mtime;
      stamps[paths.length * 2 + 1] = stamp.size;
      paths.push(path);
    });
    return { paths: [...paths, ''].join('\0'), stamps };
  }

  private async checkSome(): Promise<void> {
    const sightings = this.take(this.unchecked, NOTES_PER_CHECK, Infinity);
    for (const path of await this.engine.call((engine) => engine.stale(sightings))) this.unread.add(path);
  }

  /** Reads the next files while the engine analyses the last. */
  private async readAll(): Promise<void> {
    let updating: Promise<void> = Promise.resolve();
    while (this.unread.size > 0 && !this.everything) {
      const reading = this.take(this.unread, NOTES_PER_READ, BYTES_PER_READ).map((sighting) => this.read(sighting));
      const [changes] = await Promise.all([Promise.all(reading), updating]);
      this.done += changes.length;
      updating = this.engine.call((engine) => engine.update(changes)).then(this.onStep);
    }
    await updating;
  }

  private take(paths: Set<string>, count: number, bytes: number): Sighting[] {
    const taken: Sighting[] = [];
    const deadline = performance.now() + MS_PER_STEP;
    for (const path of paths) {
      const stamp = this.vault.stampOf(path);
      paths.delete(path);
      taken.push({ path, stamp });
      bytes -= stamp?.size ?? 0;
      if (taken.length === count || bytes <= 0 || performance.now() > deadline) break;
    }
    return taken;
  }

  private async read({ path, stamp }: Sighting): Promise<NoteChange> {
    if (!stamp) return { path };
    if (stamp.size > MAX_NOTE_BYTES) return { path, stamp, reason: TOO_LARGE };
    try {
      const bytes = await this.vault.read(path);
      return this.vault.admits(path, bytes) ? { path, stamp, bytes } : { path };
    } catch (error) {
      return { path, stamp: { ...stamp, mtime: NEVER }, reason: `It could not be read: ${messageOf(error)}` };
    }
  }
}

async function inSlices(paths: readonly string[], visit: (path: string) => void): Promise<void> {
  const pace = pacer();
  for (let start = 0; start < paths.length; start += NOTES_PER_SLICE) {
    paths.slice(start, start + NOTES_PER_SLICE).forEach(visit);
    await pace();
  }
}
