import { type Cues, cuesOf } from '../../text/cues';
import { clauseOf } from '../../text/english';
import { detectLanguage, type Language } from '../../text/language';
import { sentencesOf } from '../../text/sentences';
import { coverage, sharedCount, stemsOf } from '../../text/stems';
import { tellingStems } from '../../text/vocabulary';
import { without } from '../signals';
import type { NoteInMind, RelatedPassage } from '../turn-context';
import { isQuotable, READ_LENGTH } from './own-words';

const LONGEST_PASSAGE_WORDS = 28;
const LEAST_SHARED_WORDS = 3;
/** In shared words. What a note holds is a better place to start from than what once happened. */
const HISTORY_PENALTY = 1.5;
const HIGH_SIMILARITY = 0.6;
const SAME_SUBJECT = { words: 2, share: 0.6 };
const CLAUSE_BREAK = /[,;:，；：—]| but /;

/** Counts the telling words that a text has in common with the answer. */
function sharedWith(answer: string, language: Language | null): (text: string) => number {
  const said = tellingStems(answer.slice(-READ_LENGTH), language);
  return (text) => sharedCount(said, stemsOf(text, language));
}

/** The sentence of a note that has most in common with the answer. */
export function sentenceNear({ passage }: NoteInMind, answer: string, language: Language | null): string | undefined {
  const shared = sharedWith(answer, language);
  const { pointsBack } = cuesOf(language);
  // Before the first answer, only the note shows a language.
  const isEnglish = (language ?? detectLanguage(passage.slice(0, READ_LENGTH))) === 'en';
  const isHistory = (text: string): boolean => isEnglish && clauseOf(text)?.tense === 'past';
  return sentencesOf(passage.slice(0, READ_LENGTH))
    .filter(({ text }) => /[.!。！]$/.test(text) && isQuotable(text, LONGEST_PASSAGE_WORDS) && !pointsBack.test(text))
    .map(({ text }) => ({
      text: text.replace(/[.!…。！]{1,3}$/, ''),
      shared: shared(text) - (isHistory(text) ? HISTORY_PENALTY : 0),
    }))
    .sort((a, b) => b.shared - a.shared)[0]?.text;
}

/**
 * The first note that says much of what the answer does. A chance match would derail the user, so the very words that
 * would be quoted must have several in common with the answer, unless the two are close in meaning.
 */
export function closeNote(
  passages: readonly RelatedPassage[],
  answer: string,
  language: Language | null,
): RelatedPassage | undefined {
  const shared = sharedWith(answer, language);
  const isClose = (note: RelatedPassage): boolean =>
    (note.strength === 'strong' && (note.evidence?.similarity ?? 0) >= HIGH_SIMILARITY) ||
    shared(`${note.title}\n${sentenceNear(note, answer, language) ?? ''}`) >= LEAST_SHARED_WORDS;
  return passages.find((note) => note.strength !== 'weak' && isClose(note));
}

/** The notes that are about a subject, and not only near it: their titles name it, or they are close in meaning. */
export function notesAbout(
  passages: readonly RelatedPassage[],
  subject: string,
  language: Language | null,
): RelatedPassage[] {
  const wanted = tellingStems(subject, language);
  const isAbout = ({ title, strength, evidence }: RelatedPassage): boolean =>
    coverage(wanted, stemsOf(title, language)) >= (strength === 'strong' ? 0.5 : 1) ||
    (strength === 'strong' && (evidence?.similarity ?? 0) >= HIGH_SIMILARITY);
  return passages.filter((note) => note.strength !== 'weak' && isAbout(note));
}

/** The first note that the answer seems to deny, cut down to the sentence in question. It can only go by the words. */
export function conflictingNote(
  notes: readonly NoteInMind[],
  answer: string,
  language: Language | null,
): NoteInMind | undefined {
  const cues = cuesOf(language);
  const said = sentencesOf(answer.slice(-READ_LENGTH)).map(({ text }) => text);
  const denies = (written: string): boolean => said.some((one) => opposes(one, written, cues, language));
  for (const note of notes) {
    const sentence = sentencesOf(note.passage.slice(0, READ_LENGTH)).find(({ text }) => denies(text))?.text;
    if (sentence !== undefined || denies(note.title)) return { ...note, passage: sentence ?? '' };
  }
  return undefined;
}

function opposes(said: string, written: string, cues: Cues, language: Language | null): boolean {
  const stems = (text: string): Set<string> => stemsOf(without(text, cues.negation), language);
  const clausesOf = (text: string): string[] => text.replace(cues.cause, ',').split(CLAUSE_BREAK);
  const isDenial = (clause: string): boolean => cues.negation.test(clause);
  // "B does not help" agrees with "A helps more than B".
  const runsDown = (comparison: string, denial: string): boolean => {
    const at = comparison.search(cues.than);
    if (at < 0 || isDenial(comparison) || !isDenial(denial) || cues.than.test(denial)) return false;
    return sharedCount(stems(comparison.slice(at)), stems(denial.slice(0, denial.search(cues.negation)))) > 0;
  };
  return clausesOf(written).some((old) =>
    clausesOf(said).some((now) => {
      const shared = sharedCount(stems(old), stems(now));
      if (shared < SAME_SUBJECT.words || coverage(stems(old), stems(now)) < SAME_SUBJECT.share) return false;
      if (cues.changedMind.test(said)) return true;
      if (runsDown(old, now) || runsDown(now, old)) return false;
      return (isDenial(old) !== isDenial(now)) !== isReversed(old, now, cues, stems);
    }),
  );
}

/** "A beats B" against "B beats A". */
function isReversed(one: string, other: string, cues: Cues, stems: (text: string) => Set<string>): boolean {
  const sides = (clause: string): Set<string>[] => {
    const at = clause.search(cues.than);
    return at < 0 ? [] : [stems(clause.slice(0, at)), stems(clause.slice(at).replace(cues.than, ''))];
  };
  const [[winner, loser], [otherWinner, otherLoser]] = [sides(one), sides(other)];
  if (!winner || !loser || !otherWinner || !otherLoser) return false;
  const crosses = (from: Set<string>, stayed: Set<string>, moved: Set<string>): boolean =>
    [...from].some((stem) => moved.has(stem) && !stayed.has(stem));
  return crosses(loser, otherLoser, otherWinner) && crosses(otherLoser, loser, winner);
}
