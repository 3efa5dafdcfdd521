import { counted } from '../text/messages';
import { type Chart, joinedTo, type LinkKind } from './chart';

/** How brightly a star shines. The shaders and the labels both go by these. */
export const LIGHT = { filteredOut: 0, dimmed: 0.25, plain: 1, lit: 2 } as const;

export interface Emphasis {
  /** Says which notes pass the filter. */
  readonly filter?: (id: string) => boolean;
  /** Notes to light up. The others dim. */
  readonly lit?: ReadonlySet<string>;
  /** The chosen note. It and the notes that it links with stay bright. */
  readonly selected?: string;
}

export function lightsOf(chart: Chart, { filter, lit, selected }: Emphasis): Float32Array {
  const star = selected === undefined ? undefined : chart.starOf.get(selected);
  const near = new Set(star === undefined ? [] : joinedTo(chart, star));
  const rest = lit || star !== undefined ? LIGHT.dimmed : LIGHT.plain;
  return new Float32Array(
    chart.ids.map((id, index) => {
      if (index === star) return LIGHT.lit;
      if (filter && !filter(id)) return LIGHT.filteredOut;
      return lit?.has(id) || near.has(index) ? LIGHT.lit : rest;
    }),
  );
}

/** The stars that pass the filter, or only the lit ones if there are any, the most linked first. */
export function brightestStars(chart: Chart, lights: Float32Array): number[] {
  const lit = chart.byDegree.filter((star) => lights[star] === LIGHT.lit);
  return lit.length > 0 ? lit : chart.byDegree.filter((star) => lights[star] !== LIGHT.filteredOut);
}

export interface Figure {
  readonly text: string;
  /** The kind of line that it counts, so that the figures serve as a legend. */
  readonly kind?: LinkKind;
}

/** What is on show, in numbers. Notes that the filter hides are not counted, nor are their lines. */
export function summaryOf({ ids, lines }: Chart, lights: Float32Array, litNotes: number | undefined): Figure[] {
  const shown = (star: number): boolean => lights[star] !== LIGHT.filteredOut;
  const notes = lights.filter((_, star) => shown(star)).length;
  const count = (kind: LinkKind): number =>
    lines.filter((line) => line.kind === kind && shown(line.a) && shown(line.b)).length;
  const [contradictions, suggestions] = [count('contradiction'), count('suggestion')];
  const all = counted(ids.length, 'note');
  const figures: (Figure | false)[] = [
    { text: notes < ids.length ? `${notes.toLocaleString('en')} of ${all}` : all },
    { text: counted(count('link') + contradictions, 'link') },
    contradictions > 0 && { text: counted(contradictions, 'contradiction'), kind: 'contradiction' },
    suggestions > 0 && { text: `${suggestions} suggested`, kind: 'suggestion' },
    litNotes !== undefined && { text: litNotes > 0 ? `${litNotes.toLocaleString('en')} lit` : 'no note matches' },
  ];
  return figures.filter((figure) => figure !== false);
}
