import { wordingOf } from '../../markdown/prose';

/** What a line's layout told of it, before that layout was taken off. */
export interface Signs {
  /** When it was said. */
  readonly seconds?: number;
  /** The address that plays from there. */
  readonly url?: string;
  /** The link to a recording in the vault. */
  readonly recording?: string;
  /** Its time stood in a caption's timing or in a link, and so is no time of day. */
  readonly isCue?: boolean;
  readonly speaker?: string;
  /** Someone else speaks from here on, who is not named. */
  readonly changesSpeaker?: boolean;
  /** The indent of a list item. */
  readonly indent?: number;
  readonly isHighlight?: boolean;
  readonly isHeading?: boolean;
}

/** A line as it reads. It is empty between paragraphs. */
export interface SourceLine extends Signs {
  readonly text: string;
  readonly subpath: string;
  readonly isSelected: boolean;
}

/** Gives a token to put in the text, which takes the signs to the line that it ends up in. */
export type Sign = (signs: Signs) => string;

const TOKEN = /\uE002(\d+)\uE003/g;
/** Our own marks, and the colours of a transcriber's log. */
const UNSEEN = /[\uE002\uE003]|(?![\n\t])\p{Cc}\[[\d;]{0,16}m/gu;
const FIXED_SPACE = /[\u00a0\u202f]/g;

/** The wording of some Markdown, line by line. Each of `layouts` first turns the marks that it knows into signs. */
export function signedLines(
  markdown: string,
  layouts: readonly ((text: string, sign: Sign) => string)[],
): (Signs & { text: string })[] {
  const given: Signs[] = [];
  const sign: Sign = (signs) => `\uE002${given.push(signs) - 1}\uE003`;
  const plain = markdown.replace(UNSEEN, '').replace(FIXED_SPACE, ' ');
  const signed = layouts.reduce((text, layout) => layout(text, sign), plain);
  // The line break keeps a rule at the top from being read as frontmatter.
  return wordingOf(`\n${signed}`)
    .split('\n')
    .map((line) => ({
      ...[...line.matchAll(TOKEN)].reduce<Signs>((signs, [, at]) => ({ ...signs, ...given[Number(at)] }), {}),
      text: withoutEntities(line.replace(TOKEN, '')).replace(/\s+/g, ' ').trim(),
    }));
}

const ENTITY = /&(?:amp;)?(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,8}));/gi;
const NAMED: ReadonlyMap<string, string> = new Map(
  `amp & lt < gt > quot " apos ' lsquo ‘ rsquo ’ ldquo “ rdquo ” laquo « raquo » ndash – mdash — hellip … deg ° euro €
   pound £ copy © szlig ß aelig æ oslash ø oelig œ iexcl ¡ iquest ¿ times × middot · nbsp \u00a0 lrm \u00a0 rlm \u00a0`
    .split(/[ \n]+/)
    .flatMap((name, at, all) => (at % 2 === 0 ? [[name, all[at + 1] ?? ''] as const] : [])),
);
const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    acute: '\u0301',
    grave: '\u0300',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
    caron: '\u030c',
  }),
);
const LAST_CODE_POINT = 0x10ffff;

function withoutEntities(text: string): string {
  return text.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
    if (name) {
      const accent = ACCENTS.get(name.slice(1));
      return NAMED.get(name) ?? (accent ? (name.charAt(0) + accent).normalize('NFC') : entity);
    }
    const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
    return code > LAST_CODE_POINT ? ' ' : String.fromCodePoint(code).replace(/[\p{Cc}\p{Cs}\p{Co}]/u, ' ');
  });
}
