/** What the host's server and its page agree on. */

export const CONFIG_FOLDER = '.obsidian';
export const PLUGIN_ID = 'zettel-interviewer';
export const PLUGIN_FOLDER = `${CONFIG_FOLDER}/plugins/${PLUGIN_ID}`;
export const SETTINGS_FILE = `${PLUGIN_FOLDER}/data.json`;

export type Theme = 'light' | 'dark';

export interface PageOptions {
  /** Entries of secret storage. They are held in memory only. */
  readonly secrets?: Readonly<Record<string, string>>;
  readonly theme?: Theme;
  readonly sidebarWidth?: number;
  readonly phone?: boolean;
  /** Globals and members to take away, as in `URL.canParse`, from the page and its workers. */
  readonly lacking?: readonly string[];
  readonly language?: string;
  /** False starts with the plugin switched off. */
  readonly enabled?: boolean;
  /** Looks out for what other programs change. Without it, the page learns of a change only when it is told. */
  readonly watch?: boolean;
  /** What to open and run when this vault has no saved layout. */
  readonly firstVisit?: { readonly note: string; readonly command: string };
}

export interface PageConfig extends PageOptions {
  readonly vaultId: string;
  readonly vaultName: string;
  /** As Node names it. */
  readonly system: string;
}

export interface Entry {
  readonly path: string;
  readonly type: 'file' | 'folder';
  readonly ctime: number;
  readonly mtime: number;
  readonly size: number;
}

/** The answer to a write that names what it replaces. If the file held something else, its bytes follow. */
export interface Replacement {
  readonly isWritten: boolean;
  readonly entry: Entry;
}

export interface RelayedRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: Record<string, string>;
}

export interface RelayedResponse {
  readonly status: number;
  readonly headers: Record<string, string>;
}

/** No HTML form can send this type, so a form in a rendered note cannot make a call. */
export const CALL_TYPE = 'application/octet-stream';
const LENGTH_BYTES = 4;

/** Every call and every answer is a JSON value followed by raw bytes. */
export function pack(value: unknown, parts: readonly Uint8Array[] = []): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify(value ?? null));
  const message = new Uint8Array(parts.reduce((sum, part) => sum + part.length, LENGTH_BYTES + json.length));
  new DataView(message.buffer).setUint32(0, json.length);
  let offset = LENGTH_BYTES;
  for (const part of [json, ...parts]) {
    message.set(part, offset);
    offset += part.length;
  }
  return message;
}

export function unpack<T>(message: Uint8Array): { value: T; bytes: Uint8Array } {
  const end = LENGTH_BYTES + new DataView(message.buffer, message.byteOffset).getUint32(0);
  const value = JSON.parse(new TextDecoder().decode(message.subarray(LENGTH_BYTES, end))) as T;
  return { value, bytes: message.subarray(end) };
}

export function isSameBytes(these: Uint8Array, those: Uint8Array): boolean {
  return these.length === those.length && these.every((byte, index) => byte === those[index]);
}

/** Obsidian leaves out of the vault whatever has a name that starts with a dot. */
export function isHidden(path: string): boolean {
  return /(^|\/)\./.test(path);
}
