import { wordingOf } from '../../markdown/prose';
import { pacer } from '../../state/scheduling';
import { type Claim, claimIn, isQuestion, withSubject } from '../../text/claims';
import { type Grammar, grammarOf, tidy, withoutOpeners, withoutPadding } from '../../text/grammar';
import { detectLanguage, type Language } from '../../text/language';
import { lacksSentenceEnds, wholeSentences } from '../../text/sentences';
import { stemsOf } from '../../text/stems';
import { type Tagged, tagged } from '../../text/tagger';
import { widthOf } from '../../text/words';
import type { Answer, Source } from '../source';

/** One sentence that says something. */
export interface Statement {
  readonly original: string;
  /** Without the noises of speech. */
  readonly text: string;
  /** Empty but in English. */
  readonly tokens: readonly Tagged[];
  readonly stems: ReadonlySet<string>;
  readonly claim?: Claim;
  /** Makes no sense without what came before. */
  readonly leans: boolean;
  /** A piece of a text with no sentence ends. */
  readonly isScrap: boolean;
}

/** Sentences of one paragraph, with no question or change of subject between them. */
export interface Passage {
  readonly answer: Answer;
  readonly grammar: Grammar;
  readonly statements: readonly Statement[];
}

const OPENING_LENGTH = 40;
/** Words that disown within this many letters of a sentence's start mean the sentence before. */
const DISOWNING_REACH = 20;
const LEAST_REPLACEMENT = 25;
const LEAST_TO_TELL_LANGUAGE = 120;
const MOST_SMALL_TALK_WORDS = 2;

export function languageOf({ answers, topic }: Pick<Source, 'answers' | 'topic'>): Language | null {
  const text = answers.map((answer) => wordingOf(answer.text)).join('\n');
  return detectLanguage(text) ?? detectLanguage(`${topic}\n${text}`);
}

/** Reads a source a sentence at a time, leaving the interface free in between. */
export async function readPassages(source: Source): Promise<Passage[]> {
  const pace = pacer();
  const language = languageOf(source);
  const passages: Passage[] = [];
  for (const [index, answer] of source.answers.entries()) {
    const subject = index === 0 && !source.kind ? source.topic : undefined;
    for (const passage of reading(answer, language, source.kind === 'talk', subject)) {
      if (passage) passages.push(passage);
      await pace();
    }
  }
  return passages;
}

export function passagesIn(answer: Answer, language: Language | null): Passage[] {
  return [...reading(answer, language, false)].filter((passage) => passage !== undefined);
}

/** Yields after every sentence, with a passage if one is complete. `subject` is what an opening "It" means. */
function* reading(
  answer: Answer,
  usual: Language | null,
  isSpoken: boolean,
  subject?: string,
): Generator<Passage | undefined> {
  const text = wordingOf(answer.text);
  const canTell = widthOf(text) >= LEAST_TO_TELL_LANGUAGE && usual !== null;
  const grammar = grammarOf((canTell ? detectLanguage(text) : null) ?? usual);
  let unnamed = grammar.language === 'en' ? subject : undefined;
  let statements: Statement[] = [];
  const ended = (): Passage | undefined => {
    const passage = statements.length > 0 ? { answer, grammar, statements } : undefined;
    statements = [];
    return passage;
  };
  for (const paragraph of text.split(/\n{2,}/)) {
    for (const line of paragraph.split('\n')) {
      const isScrap = lacksSentenceEnds(line);
      for (const { text: original } of wholeSentences(line)) {
        const disowning = isScrap ? null : grammar.disowning.exec(original);
        if (disowning && disowning.index <= DISOWNING_REACH) statements.pop();
        const rest = disowning ? restAfter(disowning) : original;
        const tidied = isSpoken ? withoutPadding(tidy(rest, grammar)) : tidy(rest, grammar);
        // A challenge is often met with a guess: "Maybe in winter?"
        const asks = !answer.challenge && isQuestion(tidied) && !/["”»]$/.test(tidied);
        yield asks || (!isScrap && grammar.shift.test(tidied)) ? ended() : undefined;
        if (asks || !(isScrap || saysSomething(tidied, grammar))) continue;
        statements.push(statementOf(original, unnamed ? withSubject(tidied, unnamed) : tidied, grammar, isScrap));
        unnamed = undefined;
      }
    }
    yield ended();
  }
}

/** What a speaker goes on to say in place of the words that they disown, if that is enough to stand. */
function restAfter({ 0: disowning, index, input }: RegExpExecArray): string {
  const rest = input.slice(index + disowning.length).replace(/^[\s,.!;:]+/, '');
  return widthOf(rest) >= LEAST_REPLACEMENT ? rest : '';
}

function statementOf(original: string, text: string, grammar: Grammar, isScrap: boolean): Statement {
  const opening = withoutOpeners(text, [grammar.connective, grammar.stance]);
  return {
    original,
    text,
    tokens: grammar.language === 'en' ? tagged(text) : [],
    stems: stemsOf(text, grammar.language),
    claim: isScrap ? undefined : claimIn(text, grammar),
    leans: grammar.leaning.test(opening) || grammar.pointer.test(opening.slice(0, OPENING_LENGTH)),
    isScrap,
  };
}

function saysSomething(text: string, grammar: Grammar): boolean {
  const words = stemsOf(text.replace(grammar.smallTalk, ' '), grammar.language).size;
  if (grammar.smallTalk.test(text)) return words > MOST_SMALL_TALK_WORDS;
  // A bare denial, such as "It never does", turns the sentence before it round.
  return words > 0 || (grammar.negation.test(text) && text.split(' ').length > 2);
}
