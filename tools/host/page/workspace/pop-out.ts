type Listener = (win: Window) => unknown;

const EXTENDED = ['Node', 'Element', 'HTMLElement', 'SVGElement', 'Document', 'DocumentFragment', 'UIEvent'] as const;
const migrations = new Set<{ el: HTMLElement; listener: Listener }>();

/** Keeps `activeWindow` and `activeDocument` on the window that the user is in. */
function followFocus(win: Window): void {
  for (const event of ['focusin', 'pointerdown', 'keydown']) win.addEventListener(event, () => activate(win), true);
  activate(win);
}

export function activate(win: Window): void {
  Object.assign(window, { activeWindow: win, activeDocument: win.document });
}

export function supportPopOuts(): void {
  followFocus(window);
  // The mock takes the listener and never calls it.
  HTMLElement.prototype.onWindowMigrated = function (listener: Listener): () => void {
    const migration = { el: this, listener };
    migrations.add(migration);
    return () => migrations.delete(migration);
  };
}

export function announceMigration(moved: HTMLElement): void {
  for (const { el, listener } of [...migrations]) if (moved.contains(el)) listener(moved.win);
}

/** A second window with the first one's look and DOM helpers. As in the app, it has its own classes and no script. */
export function openWindow(): Window {
  const win = window.open('', '', 'popup,width=800,height=700') as typeof window | null;
  if (!win) throw new Error('The browser would not open a window.');
  for (const name of EXTENDED) {
    const helpers = Object.entries(Object.getOwnPropertyDescriptors(window[name].prototype));
    const { prototype } = win[name];
    for (const [key, helper] of helpers) if (!(key in prototype)) Object.defineProperty(prototype, key, helper);
  }
  const rules = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap(({ cssRules }) =>
    [...cssRules].map(({ cssText }) => cssText),
  );
  const sheet = new win.CSSStyleSheet();
  sheet.replaceSync(rules.join('\n'));
  win.document.adoptedStyleSheets = [sheet];
  followFocus(win);
  return win;
}
