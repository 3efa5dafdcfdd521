import { messageOf } from '../../text/messages';

const PAGES_PER_MB = 16;
/** Speech needs the first. The second is still enough for search. */
const CEILINGS_MB = [512, 256];

/**
 * The runtime reserves 4 GB of shared memory when it starts, which an iPhone may refuse, and it has no option for
 * less. While `start` runs, it is given less.
 */
export async function withModestMemory<T>(start: () => Promise<T>): Promise<T> {
  const { Memory } = WebAssembly;
  WebAssembly.Memory = new Proxy(Memory, {
    construct(_target, [wanted]: [WebAssembly.MemoryDescriptor]) {
      for (const megabytes of CEILINGS_MB) {
        try {
          return new Memory({ ...wanted, maximum: Math.min(wanted.maximum ?? Infinity, megabytes * PAGES_PER_MB) });
        } catch {
          continue;
        }
      }
      throw new RangeError('Out of memory');
    },
  });
  try {
    return await start();
  } finally {
    WebAssembly.Memory = Memory;
  }
}

/** Why the runtime failed, as a sentence. Out of memory, it often throws a bare number. */
export function runtimeFault(error: unknown): string {
  const message = messageOf(error);
  return typeof error === 'number' || /memory|bad_alloc/i.test(message) ? 'It ran out of memory.' : message;
}
