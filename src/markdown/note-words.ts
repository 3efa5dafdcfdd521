import type { Settings } from '../settings/settings';
import { detectLanguage } from '../text/language';
import { isUnspaced, wordsOf } from '../text/words';

export const RELATIONS = ['supports', 'contradicts', 'extends', 'example of', 'related'] as const;
export const WORD_KEYS = ['heading', 'myWords', 'theirWords', ...RELATIONS] as const;

export type Relation = (typeof RELATIONS)[number];
export type WordKey = (typeof WORD_KEYS)[number];

/** The words that the plugin puts into a note. */
export type NoteWords = Readonly<Record<WordKey, string>>;

/** What the user has chosen about the links and headings in their notes. */
export type NoteHabits = Pick<Settings, 'linksAs' | 'noteLanguage' | 'noteWords' | 'formerNoteWords'>;

export const USUAL_HABITS: NoteHabits = {
  linksAs: 'section',
  noteLanguage: 'note',
  noteWords: {},
  formerNoteWords: [],
};

export type NoteLanguage = Exclude<Settings['noteLanguage'], 'note'>;

/** In the order of `WORD_KEYS`. They stand in people's notes and are read back, so a word that was released stays. */
const WORDS: Readonly<Record<NoteLanguage, string>> = {
  en: 'Related; In my words; In their words; supports; contradicts; extends; example of; related',
  de: 'Verwandte Notizen; In meinen Worten; Im Wortlaut; stützt; widerspricht; erweitert; Beispiel für; verwandt',
  es: 'Notas relacionadas; Con mis palabras; En sus palabras; apoya; contradice; amplía; ejemplo de; relacionada',
  fr: 'Notes liées; Avec mes mots; Avec ses mots; appuie; contredit; prolonge; exemple de; en lien',
  it: 'Note correlate; Con parole mie; Con parole sue; sostiene; contraddice; amplia; esempio di; correlata',
  nl: 'Verwante notities; In mijn woorden; Letterlijk; ondersteunt; weerspreekt; bouwt voort op; voorbeeld van; verwant',
  pt: 'Notas relacionadas; Nas minhas palavras; Nas suas palavras; apoia; contradiz; amplia; exemplo de; relacionada',
  ru: 'Связанные заметки; Моими словами; Прямая речь; подтверждает; противоречит; развивает; пример; связано',
  zh: '相关笔记; 我的原话; 他人原话; 支持; 反驳; 延伸; 例证; 相关',
  ja: '関連ノート; 自分の言葉; 発言の引用; 裏付け; 反論; 発展; 具体例; 関連',
};
const LANGUAGES = Object.keys(WORDS) as NoteLanguage[];
/** Headings that people write by hand, and that links are added under. */
const OTHER_HEADINGS = ['related notes', 'related links'];
/** A shorter note shares its few small words with too many languages. */
const LEAST_WORDS = 5;
const LONGEST_WORD = 40;
const MARKS = /[[\](){}#|<>%*`\\:$^~="\p{Cc}]/u;
/** A relation's word also names its property, and these names mean something else. */
const TAKEN_PROPERTY = /^(?:tags?|alias(?:es)?|cssclass(?:es)?|title|created|source|zettel.*|interview|at-uri)$/i;

/** The words to write in a language, with the user's own in their place. */
export function wordsFor(language: NoteLanguage, { noteWords }: NoteHabits = USUAL_HABITS): NoteWords {
  const usual = WORDS[language].split('; ');
  const entries = WORD_KEYS.map((key, index) => [key, ownWord(key, noteWords[key]) ?? usual[index]]);
  return Object.fromEntries(entries) as NoteWords;
}

/** Why a word of the user's cannot be used, or null. An empty one stands for the usual word. */
export function wordFault(key: WordKey, word: string): string | null {
  const mark = MARKS.exec(word)?.[0];
  if (mark) return `Leave out “${mark}”, which Markdown would read as a mark.`;
  if (word.length > LONGEST_WORD) return `Use at most ${LONGEST_WORD} characters.`;
  return isRelation(key) && TAKEN_PROPERTY.test(word.trim()) ? 'A property of that name has another use.' : null;
}

/** The language to write in: the one that was set, else that of this prose or the first that tells, else English. */
export function writingLanguage(
  prose: string | readonly string[],
  { noteLanguage }: NoteHabits = USUAL_HABITS,
): NoteLanguage {
  return noteLanguage === 'note' ? ([prose].flat().map(knownLanguage).find(Boolean) ?? 'en') : noteLanguage;
}

export function knownLanguage(prose: string): NoteLanguage | undefined {
  const isTelling = isUnspaced(prose) || wordsOf(prose.slice(0, 500)).length >= LEAST_WORDS;
  const language = isTelling ? detectLanguage(prose) : null;
  return LANGUAGES.find((known) => known === language);
}

/** The languages in which these are the usual words for `key`. */
export function languagesWith(key: WordKey, written: string): NoteLanguage[] {
  return LANGUAGES.filter((language) => folded(wordsFor(language)[key]) === folded(written));
}

/** Whether these words head a note's list of links: in any language, or as the user has or once had them. */
export function isRelatedHeading(written: string, habits?: NoteHabits): boolean {
  return means(written.replace(/ ?[:：]$/, ''), 'heading', habits);
}

export function relationNamed(written: string, habits?: NoteHabits): Relation | undefined {
  const keys = meaningsOf(written, habits);
  return keys.find((key) => isRelation(key));
}

export function means(written: string, key: WordKey, habits?: NoteHabits): boolean {
  return meaningsOf(written, habits).includes(key);
}

/** The property that lists a relation's links. It does not follow a note's language, so that one query finds them all. */
export function propertyFor(relation: Relation, habits?: NoteHabits): string {
  return wordsFor('en', habits)[relation].replaceAll(' ', '-');
}

const vocabularies = new WeakMap<NoteHabits, Map<string, WordKey[]>>();

/** The user's present meaning of a word comes first. */
function meaningsOf(written: string, habits = USUAL_HABITS): readonly WordKey[] {
  if (written.length > 2 * LONGEST_WORD) return [];
  const vocabulary = vocabularies.get(habits) ?? vocabularyOf(habits);
  vocabularies.set(habits, vocabulary);
  return vocabulary.get(folded(written)) ?? [];
}

function vocabularyOf({ noteWords, formerNoteWords }: NoteHabits): Map<string, WordKey[]> {
  const vocabulary = new Map<string, WordKey[]>();
  const pairs = [
    ...Object.entries(noteWords),
    ...LANGUAGES.flatMap((language) => Object.entries(wordsFor(language))),
    ...OTHER_HEADINGS.map((heading) => ['heading', heading] as const),
    ...formerNoteWords,
  ];
  for (const [name, written] of pairs) {
    const key = WORD_KEYS.find((known) => known === name);
    const word = key && ownWord(key, written);
    if (word) vocabulary.set(folded(word), [...(vocabulary.get(folded(word)) ?? []), key]);
  }
  return vocabulary;
}

/** Settings can be edited by hand, so a word is checked again where it is used. */
function ownWord(key: WordKey, word = ''): string | undefined {
  return (wordFault(key, word) === null && word.trim()) || undefined;
}

function isRelation(key: WordKey): key is Relation {
  return RELATIONS.some((relation) => relation === key);
}

function folded(word: string): string {
  return word.trim().normalize('NFC').toLowerCase().replaceAll('-', ' ');
}
