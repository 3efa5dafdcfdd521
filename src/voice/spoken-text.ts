/** The part of a text box that dictation needs. */
export interface TextBox {
  read(): string;
  replace(start: number, end: number, text: string): void;
}

/** A place in the box for words that may yet be revised. */
export interface Span {
  write(words: string): void;
}

interface Place {
  start: number;
  end: number;
  /** How many words have been shown, and how many of them the user has since made their own by editing. */
  shown: number;
  taken: number;
}

const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\u3000-\\u303f\\uff00-\\uffef';
const WORD = new RegExp(`[${UNSPACED}]|[^\\s${UNSPACED}]+`, 'gu');
const NEEDS_NO_SPACE = new RegExp(`[\\s${UNSPACED}]`, 'u');

/** Puts heard words into a box in which the user may be typing, and never changes what they typed. */
export class SpokenText {
  private readonly places: Place[] = [];
  private known: string;

  constructor(private readonly box: TextBox) {
    this.known = box.read();
  }

  /** A new span at the end of the text. */
  span(): Span {
    this.follow();
    const place = { start: this.known.length, end: this.known.length, shown: 0, taken: 0 };
    this.places.push(place);
    return { write: (words) => this.write(place, words) };
  }

  /** Moves the spans along with an edit. Call it after each one. */
  follow(): void {
    const [before, after] = [this.known, this.box.read()];
    if (before === after) return;
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    for (const place of this.places.filter(({ end }) => end > head)) {
      if (place.start >= before.length - tail) shift(place, after.length - before.length);
      else Object.assign(place, { start: after.length, end: after.length, taken: place.shown });
    }
    this.known = after;
  }

  private write(place: Place, words: string): void {
    this.follow();
    const { start, end } = place;
    const all = [...words.matchAll(WORD)];
    const fresh = words.slice(all[place.taken]?.index ?? words.length);
    const text = fresh && gap(this.known[start - 1], fresh[0]) + fresh + gap(fresh.at(-1), this.known[end]);
    const isLater = (other: Place, at: number): boolean =>
      other.start > start || (other.start === end && at > this.places.indexOf(place));
    for (const other of this.places.filter(isLater)) shift(other, text.length - (end - start));
    Object.assign(place, { end: start + text.length, shown: Math.max(all.length, place.taken) });
    this.known = this.known.slice(0, start) + text + this.known.slice(end);
    this.box.replace(start, end, text);
  }
}

function shift(place: Place, by: number): void {
  place.start += by;
  place.end += by;
}

function gap(left?: string, right?: string): string {
  return !left || !right || NEEDS_NO_SPACE.test(left + right) ? '' : ' ';
}

/** With a space between them, unless their script has none. */
export function joinWords(first: string, second: string): string {
  return first + gap(first.at(-1), second[0]) + second;
}
