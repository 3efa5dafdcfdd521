import { Platform } from 'obsidian-test-mocks/obsidian';
import type { PageConfig } from '../protocol';

/** Electron shows this to workers too, which sends many libraries down their Node path. */
const ELECTRON_PROCESS = { versions: { node: '22.0.0', electron: '37.0.0' }, release: { name: 'node' }, env: {} };

/** Sets the flags, classes and globals by which a plugin tells a phone from a desktop. */
export function imitatePlatform({ phone: isPhone = false, lacking = [], system }: PageConfig): void {
  const isMacOS = !isPhone && system === 'darwin';
  const isWin = !isPhone && system === 'win32';
  Object.assign(Platform, {
    isDesktop: !isPhone,
    isDesktopApp: !isPhone,
    isMobile: isPhone,
    isMobileApp: isPhone,
    isAndroidApp: isPhone,
    isPhone,
    isMacOS,
    isWin,
    isLinux: !isMacOS && !isWin,
  });
  document.body.toggleClass(['is-mobile', 'is-phone'], isPhone);
  if (lacking.length > 0) {
    takeAway(lacking);
    runFirstInWorkers(`(${String(takeAway)})(${JSON.stringify(lacking)});`);
  }
  if (isPhone) return;
  Object.assign(window, { process: { ...ELECTRON_PROCESS, type: 'renderer' } });
  runFirstInWorkers(`self.process = ${JSON.stringify({ ...ELECTRON_PROCESS, type: 'worker' })};`);
}

/** It is sent to workers as text, so it uses nothing outside itself. */
function takeAway(names: readonly string[]): void {
  for (const name of names) {
    const path = name.split('.');
    const last = path.pop() ?? '';
    const holder = path.reduce<object | undefined>((owner, key) => owner && Reflect.get(owner, key), globalThis);
    if (holder) Reflect.deleteProperty(holder, last.startsWith('@@') ? Reflect.get(Symbol, last.slice(2)) : last);
  }
}

function runFirstInWorkers(prelude: string): void {
  const blobs = new Map<string, Blob>();
  const { createObjectURL, revokeObjectURL } = URL;
  URL.createObjectURL = (source) => {
    const url = createObjectURL(source);
    if (source instanceof Blob) blobs.set(url, source);
    return url;
  };
  URL.revokeObjectURL = (url) => {
    blobs.delete(url);
    revokeObjectURL(url);
  };
  window.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      const source = blobs.get(String(url));
      if (!source) throw new Error('A plugin has no address of its own, so it can start a worker only from a blob.');
      const patched = createObjectURL(new Blob([prelude, source], { type: source.type }));
      super(patched, options);
      revokeObjectURL(patched);
    }
  };
}
