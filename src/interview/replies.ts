import { CUE_LANGUAGES, type Cues, cuesOf, type Signal } from '../text/cues';
import { clauseOf } from '../text/english';
import { grammarOf } from '../text/grammar';
import { contentWords } from '../text/key-phrases';
import { detectLanguage, type Language } from '../text/language';
import { typedSentences } from '../text/sentences';
import { coverage, sharedCount, stemOf, stemsOf } from '../text/stems';
import { wordsOf, writtenWords } from '../text/words';
import { ANGLES, isOpening } from './guide/questions';
import { type AnswerEntry, type AnswerPart, entriesOf, type Interview, type QuestionEntry } from './interview';
import { isAsking, lengthOfLeadIn, lengthOfOpening, signalOf, strongest, without } from './signals';

/** A sentence of an answer, or what is left of one, with its place in its paragraph. */
export interface Said {
  readonly text: string;
  readonly start: number;
  readonly part: AnswerPart;
}

/** An answer, as a listener would take it. */
export interface HeardAnswer {
  readonly question?: QuestionEntry;
  thread?: number;
  /** What still stands of it: not the small talk, nor what was taken back, then or later. */
  said: Said[];
  /** What it does beside that. `asks` is a question in return. */
  readonly signal?: Signal | 'asks';
  /** It takes back something of an earlier answer. */
  corrects?: boolean;
  /** The sentence of `said` that is its thread's point. */
  point?: Said;
  /** The path of the older note that it overrules. */
  contradicts?: string;
  readonly words: number;
}

export interface Hearing {
  readonly replies: readonly Readonly<HeardAnswer>[];
  readonly language: Language | null;
}

const POINT_MOVES = ['point', 'confirm', 'sharpen', 'lastPoint'];
const POINT_WORDS = { least: 3, most: 26, atSecondTry: 40 };
const LONGEST_QUESTION_IN_RETURN = 160;
const MOST_WORDS_TAKEN_BACK = 25;
const SHORT_VERDICT_WORDS = 8;
const MOST_WORDS_TO_DECLINE = 12;
const MOST_WORDS_OF_A_LESSON = 16;
const MOST_WORDS_OF_EXCUSE = 7;
const QUOTED_TOPIC = /[“„«].*[”“»]/;

const hearings = new WeakMap<Interview, Hearing>();

/** What the person has said so far. It is read from the note each time, so an edit to the note counts. */
export function hear(interview: Interview): Hearing {
  const known = hearings.get(interview);
  if (known) return known;
  const answers = entriesOf(interview, 'answer').map(({ text }) => text);
  const language = detectLanguage(answers.join('\n')) ?? detectLanguage([interview.topic, ...answers].join('\n'));
  const replies: HeardAnswer[] = [];
  let question: QuestionEntry | undefined;
  for (const entry of interview.entries) {
    if (entry.kind === 'answer') replies.push(replyTo(question, entry, replies, language));
    if (entry.kind !== 'question') continue;
    // What was said outside any thread belongs to the one that the interviewer then follows it up in.
    const last = replies.at(-1);
    if (last && last.question === question && !isOpening(entry.move)) last.thread ??= entry.thread;
    question = entry;
  }
  const hearing = { replies, language };
  hearings.set(interview, hearing);
  return hearing;
}

export function asksForPoint(move: string | undefined): boolean {
  return POINT_MOVES.includes(move ?? '');
}

/** Whether the person has asked something instead of answering. */
export function asksBack(signal: HeardAnswer['signal']): boolean {
  return signal === 'asks' || signal === 'puzzled' || signal === 'howLong';
}

export function textSaid(replies: readonly Pick<HeardAnswer, 'said'>[]): string {
  return replies.flatMap(({ said }) => said.map(({ text }) => text)).join(' ');
}

/** The latest statement of a thread's point that has not been taken back. */
export function pointOf(replies: readonly HeardAnswer[]): Said | undefined {
  return replies.findLast(({ point, said }) => point && said.includes(point))?.point;
}

function replyTo(
  question: QuestionEntry | undefined,
  answer: AnswerEntry,
  earlier: readonly HeardAnswer[],
  language: Language | null,
): HeardAnswer {
  const cues = cuesOf(language);
  const parts = answer.parts ?? [{ text: answer.text, blockId: answer.id === null ? null : `a${answer.id}` }];
  const sentences = parts.flatMap((part) => typedSentences(part.text).map((sentence) => ({ ...sentence, part })));
  const heard = withoutSignals(sentences, language);
  const text = textSaid([heard]);
  const isBlank = asksForPoint(question?.move) ? shrugs(text, earlier, language) : declines(text, question, language);
  const { said, signal } = isBlank ? { said: [], signal: 'stuck' as const } : heard;
  const reply: HeardAnswer = { question, thread: question?.thread, said, signal, words: wordsOf(answer.text).length };
  if (asksBack(signal)) return reply;
  const previous = earlier.findLast((other) => other.said.length > 0);
  if (question?.move === 'conflict' || question?.move === 'connect') weighVerdict(reply, answer.text, previous, cues);
  else takeBack(reply, previous, cues);
  const own = earlier.filter(({ thread }) => thread !== undefined && thread === reply.thread);
  if (asksForPoint(question?.move) && reply.thread === question?.thread) findPoint(reply, own, language);
  return reply;
}

/** "Nothing really surprised me" only denies what a stock question took for granted, in that question's words. */
function declines(text: string, question: QuestionEntry | undefined, language: Language | null): boolean {
  if (!question || !ANGLES.some((angle) => angle === question.move)) return false;
  const { negation, stuck } = cuesOf(language);
  if (wordsOf(text).length > MOST_WORDS_TO_DECLINE || !negation.test(text)) return false;
  const stems = stemsOf(without(without(text, stuck), negation), language);
  return stems.size > 0 && coverage(stems, stemsOf(question.text.replace(QUOTED_TOPIC, ''), language)) === 1;
}

/** A shrug has endless wordings. "Beats me" and "You tell me" are about the speaker, and name nothing that was said. */
function shrugs(text: string, earlier: readonly HeardAnswer[], language: Language | null): boolean {
  const rest = text.slice(lengthOfLeadIn(text, language));
  if (wordsOf(rest).length > MOST_WORDS_TO_DECLINE || !cuesOf(language).personal.test(rest)) return false;
  if (cuesOf(language).correction.test(rest) || contentWords(rest, language).length > 1) return false;
  return sharedCount(stemsOf(rest, language), stemsOf(textSaid(earlier), language)) === 0;
}

/** Where a sentence turns into a goodbye, if it does. "People are tired, that's all" is only a turn of phrase. */
function signOffIn(sentence: string, language: Language | null): number | undefined {
  const cue = cuesOf(language).done.exec(sentence);
  if (!cue) return undefined;
  const words = writtenWords(cue[0]).length;
  if (words > 3 && signalOf(sentence.slice(cue.index)) === 'done') return cue.index;
  // One that opens the sentence may have an excuse after it.
  const opens = signalOf(sentence.slice(0, cue.index + cue[0].length)) === 'done';
  const excuse = writtenWords(sentence.slice(cue.index + cue[0].length));
  return opens && words > 2 && excuse.length <= MOST_WORDS_OF_EXCUSE ? 0 : undefined;
}

/** People hesitate at the start of an answer and sign off at its end. A "No." in the middle is part of the thought. */
function withoutSignals(sentences: readonly Said[], language: Language | null): Pick<HeardAnswer, 'said' | 'signal'> {
  const said = [...sentences];
  const signals: Signal[] = [];
  for (let signal; (signal = said[0] && signalOf(said[0].text)); said.shift()) signals.push(signal);
  for (let signal; (signal = signalOf(said.at(-1)?.text ?? '')) && signal !== 'yes' && signal !== 'no'; said.pop())
    signals.push(signal);
  const last = said.at(-1);
  const signOff = last && signOffIn(last.text, language);
  if (last && signOff !== undefined) {
    said.splice(-1, 1, ...slice(last, 0, signOff));
    signals.push('done');
  }

  const text = textSaid([{ said }]);
  const signal = strongest(signals);
  if (signal === 'done') return { said, signal };
  const onlyAsks = said.length > 0 && said.every((one) => isAsking(one.text, language));
  // "I don't know, maybe the cold?" is a guess.
  const isGuess = cuesOf(language).hedge.test(text) || cuesOf(language).stuck.test(text);
  if (onlyAsks && !isGuess && text.length <= LONGEST_QUESTION_IN_RETURN)
    return { said: [], signal: signal === 'puzzled' || cuesOf(language).puzzled.test(text) ? 'puzzled' : 'asks' };
  // In a language with no cues, a few small words are the only sign of an empty answer.
  const isEmpty = !CUE_LANGUAGES.includes(language ?? 'en') && text.length < 20 && !contentWords(text, language).length;
  return said.length === 0 || isEmpty ? { said: [], signal: signal ?? 'filler' } : { said };
}

function slice({ text, start, part }: Said, from: number, to?: number): Said[] {
  const piece = text.slice(from, to).replace(/[\s,;，–—-]+$/, '');
  return /[\p{L}\p{N}]/u.test(piece) ? [{ text: piece, start: start + from, part }] : [];
}

/** A correction takes back the words just before it. At the start of an answer, those are in the previous one. */
function takeBack(reply: HeardAnswer, previous: HeardAnswer | undefined, cues: Cues): void {
  const kept: Said[] = [];
  let hasJustCorrected = false;
  for (const [index, sentence] of reply.said.entries()) {
    const at = sentence.text.search(cues.correction);
    if (at < 0) {
      kept.push(sentence);
      hasJustCorrected = false;
      continue;
    }
    const before = writtenWords(without(sentence.text.slice(0, at), cues.filler));
    const rest = slice(sentence, at + lengthOfCorrection(sentence.text.slice(at), cues));
    if (before.length >= POINT_WORDS.least) kept.push(...beforeLastThought(sentence, at));
    else if (!hasJustCorrected && !kept.pop() && previous) {
      withdraw(previous, textSaid([{ said: [...rest, ...reply.said.slice(index + 1, index + 2)] }]), cues);
      Object.assign(reply, { corrects: true, thread: previous.thread });
    }
    kept.push(...rest);
    hasJustCorrected = rest.length === 0;
  }
  reply.said = kept;
}

function lengthOfCorrection(text: string, cues: Cues): number {
  const first = cues.correction.exec(text)?.[0].length ?? 0;
  return first + lengthOfOpening(text.slice(first), cues.correction);
}

/** Dictation can run on with no full stop, and a correction does not reach back through all of it. */
function beforeLastThought(sentence: Said, end: number): Said[] {
  const words = writtenWords(sentence.text.slice(0, end));
  if (words.length <= MOST_WORDS_TAKEN_BACK) return [];
  const reach = words.slice(-MOST_WORDS_TAKEN_BACK, -POINT_WORDS.least);
  const joint = reach.findLast(({ text, start }) => /^(?:and|but|so)$/.test(text) || sentence.text[start - 2] === ',');
  return slice(sentence, 0, (joint ?? reach[0])?.start);
}

/** Takes out the sentence that has most words in common with its correction, or else the last. Its reason may go alone. */
function withdraw(reply: HeardAnswer, correction: string, cues: Cues): void {
  const stems = (text: string): Set<string> => new Set(wordsOf(text).flatMap((word) => (word[3] ? stemOf(word) : [])));
  const wanted = stems(correction);
  const shared = reply.said.map(({ text }) => sharedCount(wanted, stems(text)));
  const at = shared.lastIndexOf(shared.reduce((most, count) => Math.max(most, count), 0));
  reply.said = reply.said.flatMap((sentence, index) => {
    if (index !== at) return sentence;
    const head = slice(sentence, 0, Math.max(0, sentence.text.search(cues.cause)));
    const inHead = sharedCount(wanted, stems(textSaid([{ said: head }])));
    const isSpared = inHead * 2 < (shared[at] ?? 0);
    return isSpared && sentence !== reply.point ? head : [];
  });
}

/** Reads the answer to "Which holds now?", or to the milder "Does this add to that, or go against it?". */
function weighVerdict(reply: HeardAnswer, text: string, previous: HeardAnswer | undefined, cues: Cues): void {
  const isConflict = reply.question?.move === 'conflict';
  const [first] = typedSentences(text);
  const says = (cue: RegExp): boolean => cue.test(first?.text ?? '');
  const isUndecided = reply.said.length === 0 && reply.signal !== 'same';
  if (isConflict && says(cues.oldHolds) && !says(cues.newHolds)) {
    if (previous && previous.thread === reply.thread) previous.said = [];
  } else if (!says(cues.bothHold) && !isUndecided && (isConflict || says(cues.newHolds) || says(cues.changedMind))) {
    reply.contradicts = reply.question?.drewOn[0];
  }
  const isBare = [cues.oldHolds, cues.bothHold, cues.newHolds].some(says);
  if (isBare && wordsOf(first?.text ?? '').length <= SHORT_VERDICT_WORDS)
    reply.said = reply.said.filter((one) => one.text !== first?.text);
}

function findPoint(reply: HeardAnswer, thread: readonly HeardAnswer[], language: Language | null): void {
  const agrees = reply.question?.move === 'confirm' && (reply.signal === 'yes' || reply.signal === 'enough');
  if (agrees || reply.signal === 'same') {
    const quoted = (one: Said): boolean =>
      reply.question?.text.toLowerCase().includes(bare(one).toLowerCase()) ?? false;
    const bare = ({ text }: Said): string => text.slice(lengthOfLeadIn(text, language)).replace(/[.!。！]+$/, '');
    const holder = thread.find(({ said }) => said.some(quoted)) ?? thread.find(({ said }) => said.length > 0);
    // With nothing quoted, "what I just said" is how the answer ended.
    const at = holder?.said.findIndex(quoted) ?? -1;
    if (holder)
      markPoint(holder, at < 0 && !agrees ? holder.said.length - 1 : Math.max(0, at), POINT_WORDS.most, language);
  } else if ((reply.said.length <= 2 || reply.question?.move === 'sharpen') && !tellsStory(reply, language)) {
    markPoint(reply, 0, reply.question?.move === 'point' ? POINT_WORDS.most : POINT_WORDS.atSecondTry, language);
  }
}

/** Asked for the point, people may give one more example. Alone, a sentence about themselves can well be the point. */
export function tellsStory({ said: [first, second] }: HeardAnswer, language: Language | null): boolean {
  const { example } = cuesOf(language);
  const text = first?.text.slice(lengthOfLeadIn(first.text, language)) ?? '';
  const signs = text.match(grammarOf(language).anecdotes)?.length ?? 0;
  if (signs > 0 && example.test(text)) return true;
  if (language !== 'en') return signs >= (second ? 1 : 2);
  const runsOn = second !== undefined || (signs > 0 && wordsOf(text).length > MOST_WORDS_OF_A_LESSON);
  return runsOn && clauseOf(text)?.tense === 'past';
}

/** Where the doubt at the end of a point starts, if it has any: a question mark, or "I guess". */
function endOfPoint(text: string, { tailOff }: Cues): number | undefined {
  const at = text.search(new RegExp(`${tailOff.source}[.!?。！？]*$`, 'iu'));
  return at >= 0 ? at : text.endsWith('?') ? -1 : undefined;
}

/** Makes a sentence the point, less its lead-in, if it could be a title. */
function markPoint(reply: HeardAnswer, index: number, mostWords: number, language: Language | null): void {
  const cues = cuesOf(language);
  const sentence = reply.said[index];
  const [point] = sentence
    ? slice(sentence, lengthOfLeadIn(sentence.text, language), endOfPoint(sentence.text, cues))
    : [];
  if (!point || cues.pointsBack.test(point.text)) return;
  const words = writtenWords(point.text).length;
  if (words < POINT_WORDS.least || words > mostWords) return;
  // With more to follow, words with no verb are only a way in: "The dust, mostly."
  if (language === 'en' && index + 1 < reply.said.length && !clauseOf(point.text)) return;
  reply.said[index] = reply.point = point;
}
