/** Red, green and blue, each from 0 to 1. */
export type Colour = readonly [number, number, number];

const TONES = { dark: { lightness: 0.76, chroma: 0.16 }, light: { lightness: 0.6, chroma: 0.17 } };
const NIGHT = 'rgb(4 6 18 / 0.72)';

/** The galaxy's colours under the theme that an element has now. */
export class Palette {
  readonly dark: boolean;
  readonly sky: Colour;
  readonly text: Colour;
  readonly contradiction: Colour;
  readonly font: string;
  private readonly brush: CanvasRenderingContext2D | null;
  private readonly hues = new Map<number | undefined, Colour>();

  constructor(element: HTMLElement) {
    const style = windowOf(element).getComputedStyle(element);
    this.brush = element.ownerDocument.createElement('canvas').getContext('2d', { willReadFrequently: true });
    this.text = this.painted('black', style.color);
    this.dark = this.text[0] + this.text[1] + this.text[2] > 1.5;
    this.sky = this.painted(
      ...(this.dark ? ['black', style.backgroundColor, NIGHT] : ['white', style.backgroundColor]),
    );
    this.contradiction = this.painted('red', style.getPropertyValue('--color-red'));
    this.font = style.fontFamily;
  }

  equals(other: Palette): boolean {
    return (['sky', 'text', 'contradiction', 'font'] as const).every((key) => String(this[key]) === String(other[key]));
  }

  /** Grey where there is no hue. */
  star(hue: number | undefined): Colour {
    const { lightness, chroma } = this.dark ? TONES.dark : TONES.light;
    const colour =
      this.hues.get(hue) ?? this.painted(`oklch(${lightness} ${hue === undefined ? 0 : chroma} ${hue ?? 0})`);
    this.hues.set(hue, colour);
    return colour;
  }

  /** A theme may write a colour in any notation, or see-through, so the browser paints it and we look. */
  private painted(...coats: string[]): Colour {
    if (!this.brush) return [0.5, 0.5, 0.5];
    for (const coat of coats) {
      this.brush.fillStyle = coat;
      this.brush.fillRect(0, 0, 1, 1);
    }
    const [red = 0, green = 0, blue = 0] = this.brush.getImageData(0, 0, 1, 1).data;
    return [red / 255, green / 255, blue / 255];
  }
}

/** Calls back when the theme may have changed: Obsidian switches a class, and a web page follows the system. */
export function watchTheme(element: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  const view = windowOf(element);
  const observer = new view.MutationObserver(onChange);
  observer.observe(view.document.body, { attributeFilter: ['class', 'style'] });
  view.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', onChange, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** The window that shows an element. For one in a pop-out window, it is not the global one. */
export function windowOf(element: Element): typeof window {
  return element.ownerDocument.defaultView ?? window;
}
