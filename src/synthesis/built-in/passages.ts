import { wordingOf } from '../../markdown/prose';
import { type Claim, claimIn, isQuestion, isUnbalanced, widthOf, withSubject } from '../../text/claims';
import { type Grammar, grammarOf, tidy, withoutOpeners } from '../../text/grammar';
import { detectLanguage, type Language } from '../../text/language';
import { sentencesOf } from '../../text/sentences';
import { sharedCount, stemsOf } from '../../text/stems';
import type { Answer } from '../source';

/** One sentence that says something. */
export interface Statement {
  readonly original: string;
  readonly text: string;
  readonly stems: ReadonlySet<string>;
  readonly claim?: Claim;
  /** Makes no sense without what came before. */
  readonly leans: boolean;
  readonly startsLine: boolean;
}

/** Sentences of one answer that stay on one point. */
export interface Passage {
  readonly answer: Answer;
  readonly grammar: Grammar;
  readonly statements: readonly Statement[];
}

/** Past this width, the next claim starts a new passage. */
const FULL_PASSAGE = 420;
const OVERFULL_PASSAGE = 1200;
const OPENING_LENGTH = 40;
/** People who type without capitals still end their sentences. */
const LOWER_CASE_START = /(?<=\p{L}{4}\. )\p{Ll}/gu;
const LONGEST_QUOTATION = 600;
const LEAST_TO_TELL_LANGUAGE = 120;
const MOST_SMALL_TALK_WORDS = 2;
const MERIT_OF_A_POINT = 2;

/** `subject` is what an English answer means when it opens with "It", if that is known. */
export function* pointsOf(answer: Answer, usualLanguage: Language | null, subject?: string): Generator<Passage> {
  const text = wordingOf(answer.text);
  const canTell = widthOf(text) >= LEAST_TO_TELL_LANGUAGE && usualLanguage !== null;
  const grammar = grammarOf((canTell ? detectLanguage(text) : null) ?? usualLanguage);
  for (const [index, paragraph] of text.split(/\n{2,}/).entries()) {
    const meant = index === 0 && grammar.language === 'en' ? subject : undefined;
    for (const statements of byPoint(statementsIn(paragraph, grammar, meant), grammar, answer)) {
      yield { answer, grammar, statements };
    }
  }
}

function* statementsIn(paragraph: string, grammar: Grammar, subject?: string): Generator<Statement> {
  let unnamed = subject;
  for (const line of paragraph.split('\n')) {
    let startsLine = true;
    for (const original of wholeSentences(line)) {
      const tidied = tidy(original, grammar);
      if (!saysSomething(tidied, grammar)) continue;
      const text = unnamed ? withSubject(tidied, unnamed) : tidied;
      const opening = withoutOpeners(text, [grammar.connective, grammar.stance]);
      const leans = grammar.leaning.test(opening) || grammar.pointer.test(opening.slice(0, OPENING_LENGTH));
      yield {
        original,
        text,
        claim: claimIn(text, grammar),
        leans,
        stems: stemsOf(text, grammar.language),
        startsLine,
      };
      startsLine = false;
      unnamed = undefined;
    }
  }
}

/** Sentences inside a quotation are someone else's, so they stay with the one that brings them in. */
function wholeSentences(line: string): string[] {
  const spans: { start: number; end: number }[] = [];
  for (const { text, start } of sentencesOf(line.replace(LOWER_CASE_START, (letter) => 'X'.repeat(letter.length)))) {
    const last = spans.at(-1);
    const isOpen = last && last.end - last.start < LONGEST_QUOTATION && isUnbalanced(line.slice(last.start, last.end));
    if (isOpen) last.end = start + text.length;
    else spans.push({ start, end: start + text.length });
  }
  return spans.map(({ start, end }) => line.slice(start, end));
}

function saysSomething(text: string, grammar: Grammar): boolean {
  if (isQuestion(text) && !/["”»]$/.test(text)) return false;
  const words = stemsOf(text.replace(grammar.smallTalk, ''), grammar.language).size;
  if (grammar.smallTalk.test(text)) return words > MOST_SMALL_TALK_WORDS;
  // A bare denial, such as "It never does", turns the sentence before it round.
  return words > 0 || (grammar.negation.test(text) && text.split(' ').length > 2);
}

function* byPoint(statements: Iterable<Statement>, grammar: Grammar, { question }: Answer): Generator<Statement[]> {
  let passage: Statement[] = [];
  let width = 0;
  for (const statement of statements) {
    const canLead = statement.claim !== undefined && !statement.leans;
    const isFull = width >= (canLead ? FULL_PASSAGE : OVERFULL_PASSAGE);
    const turns = grammar.shift.test(statement.text) || (question !== undefined && isSecondPoint(statement, passage));
    if (passage.length > 0 && (isFull || turns)) {
      yield passage;
      [passage, width] = [[], 0];
    }
    passage.push(statement);
    width += widthOf(statement.text);
  }
  if (passage.length > 0) yield passage;
}

/** Two good general claims with no word in common are two ideas, even in one breath. */
function isSecondPoint(statement: Statement, passage: readonly Statement[]): boolean {
  const isPoint = ({ claim, leans }: Statement): boolean =>
    !leans && claim !== undefined && !claim.isAnecdote && claim.merit >= MERIT_OF_A_POINT;
  return (
    isPoint(statement) &&
    passage.some(isPoint) &&
    passage.every(({ stems }) => sharedCount(stems, statement.stems) === 0)
  );
}
