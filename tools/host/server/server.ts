import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { messageOf } from '../../../src/text/messages';
import { HOST_PAGE, RELEASE_FILES, ROOT, vaultIdOf } from '../../places';
import { CALL_TYPE, pack, type PageConfig, type PageOptions, unpack } from '../protocol';
import { callsOn, type Watchers } from './calls';
import { Folder } from './folder';
import { modelFile } from './model-cache';

export interface ServerOptions extends Watchers {
  readonly folder: string;
  /** Keeps the plugin's settings and records here, so that the vault holds none. */
  readonly pluginFolder?: string;
  /** Where the three release files are. The default is this project's build. */
  readonly release?: string;
  readonly port?: number;
  readonly page?: PageOptions;
}

export interface HostServer {
  readonly port: number;
  readonly url: string;
  readonly disk: Folder;
  close(): Promise<void>;
}

export const MODELS_PATH = '/models';
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
};

/** Serves the stand-in host over one folder, to this machine and to its own page only. */
export async function serve(options: ServerOptions): Promise<HostServer> {
  const disk = new Folder(options.folder, options.pluginFolder);
  const files = filesOf(options.release ?? ROOT);
  const config: PageConfig = {
    ...options.page,
    vaultId: vaultIdOf(options.folder),
    system: process.platform,
    vaultName: basename(resolve(options.folder)),
  };
  const calls = callsOn(disk, options).set('config', () => pack(config));

  async function answer(request: IncomingMessage, path: string): Promise<Uint8Array | string | undefined> {
    if (request.method === 'POST' && request.headers['content-type'] === CALL_TYPE) {
      const call = calls.get(path.slice(1));
      if (!call) return undefined;
      const { value, bytes } = unpack<never>(await buffer(request));
      return call(value, bytes);
    }
    if (path.startsWith(`${MODELS_PATH}/`)) return modelFile(path.slice(MODELS_PATH.length + 1));
    const file = files.get(path);
    return file && readFile(file);
  }

  const server = createServer((request, response) => {
    if (!isFromOwnPage(request)) return send(response, 403, 'Only the preview page may use this server.');
    const path = request.url?.split('?')[0] ?? '';
    answer(request, path).then(
      (body) => (body === undefined ? send(response, 404, 'Not found.') : send(response, 200, body, files.get(path))),
      (error: unknown) => send(response, 500, messageOf(error)),
    );
  });
  // A connection that the server drops while the page reuses it would show as a failed write.
  server.keepAliveTimeout = 0;
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  const { address, port } = server.address() as AddressInfo;

  async function close(): Promise<void> {
    server.close();
    server.closeAllConnections();
    await once(server, 'close');
  }
  return { port, url: `http://${address}:${port}`, disk, close };
}

function filesOf(release: string): Map<string, string> {
  return new Map([
    ['/', join(HOST_PAGE, 'index.html')],
    ['/host.js', join(HOST_PAGE, 'host.js')],
    ['/host.css', join(HOST_PAGE, 'host.css')],
    ...RELEASE_FILES.map((name) => [`/plugin/${name}`, join(release, name)] as const),
  ]);
}

/** The Host header stops a name that was pointed at this machine; the other two stop a page of another origin. */
function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const { host = '', origin = `http://${host}`, 'sec-fetch-site': site = 'none' } = headers;
  return OWN_HOST.test(host) && origin === `http://${host}` && (site === 'none' || site === 'same-origin');
}

function send(response: ServerResponse, status: number, body: Uint8Array | string, file = ''): void {
  response.writeHead(status, {
    'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
    'content-length': Buffer.byteLength(body),
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
  });
  response.end(body);
}
