import type { ChatModel, ChatRequest, RequestWatch, Turn } from '../models/chat';
import { isFailure } from '../models/model-error';
import { detectLanguage } from '../text/language';
import { coverage, likeness, stemsOf } from '../text/stems';
import { wordsOf } from '../text/words';
import { askOf } from './asks';
import type { Move } from './guide/questions';
import { isOpening } from './guide/questions';
import type { PlanStep } from './guide/step';
import { languageSpoken } from './guide/wording';
import { entriesOf } from './interview';
import { asksForPoint, hear, textSaid } from './replies';
import type { TurnContext } from './turn-context';

const REPLY_TOKENS = 60;
const LONGEST = { question: 200, said: 400, topic: 120 };
const QUESTION_WORDS = { least: 3, most: 30 };
const SAME_QUESTION = 0.8;

const INSTRUCTION = 'You are an interviewer. Reply with one short open question that asks for what you are told to.';

/** Taken in turn. Asked for the same thing again, a small model repeats itself. */
const POINTS = ['the lesson that they draw', 'their main point', 'the rule that they take from it', 'their conclusion'];
const POINT_WORD = /\b(?:lesson|point|rule|conclu)/i;

/** A small model ignores rules and follows examples. These never change, so a server can reuse its work on them. */
const EXAMPLES = [
  ['Rowing', '', 'a mistake that they made or saw', 'What mistake have you made or seen in rowing?'],
  [
    'Choirs',
    'Um, the altos always drag when we sit down, I think.',
    'the reason',
    'Why do you think the altos drag when you sit down?',
  ],
  [
    'Beekeeping',
    'I opened the hive every day at first and they got really cross, so now I mostly leave them.',
    'their main point, in one sentence',
    'In one sentence, what has opening the hive taught you?',
  ],
  ['Chess', '', 'what they have learnt about "endgames"', 'What have you learnt about endgames?'],
] as const;

const EXAMPLE_WORDS = 'rowing choir altos beekeeping hive chess endgames';
/** A list, a heading, a speaker's name, code or data. */
const NO_QUESTION = /[{}[\]<>`#*|\n]|^\s*(?:[-•]|\d+[.)])|^[\p{L} ]{1,20}:/u;
const LEADING =
  /^(?:(?:do|would|could|should|is|are|was|were|does|did|have|has|wo|ca)n['’]t|do you agree)\b|, right\?$/i;
const QUESTION_MARK = /[?？؟]/;
const SENTENCE_WORD = /sentence|frase|satz|phrase|句|zin|文|предложени/i;

/**
 * A step in a small model's words. Null if the step is one for the guide's own words, or if the reply is not one short
 * question. It is never shown before it has passed.
 */
export async function askSmallModel(
  model: ChatModel,
  context: TurnContext,
  step: PlanStep,
  watch: RequestWatch,
): Promise<{ question: string; move: Move } | null> {
  const [ask, move] = [askOf(step), step.moves[0]];
  const isOwnQuestion = move === 'named' && QUESTION_MARK.test(step.thread?.title ?? '');
  if (!ask || !move || isOwnQuestion || step.preface === 'again') return null;
  const said = isOpening(move) ? (step.note?.passage.slice(0, LONGEST.said) ?? '') : saidIn(step, context);
  const topic = context.interview.topic.slice(0, LONGEST.topic);
  const asked = entriesOf(context.interview, 'question').filter((one) => asksForPoint(one.move)).length;
  const wanted = move === 'point' || move === 'confirm' ? `${POINTS[asked % POINTS.length]}, in one sentence` : ask;
  const turns: Turn[] = [
    ...EXAMPLES.flatMap(([about, words, task, question]): Turn[] => [
      { role: 'user', text: order(about, words, task) },
      { role: 'model', text: question },
    ]),
    { role: 'user', text: order(topic, said, wanted, languageSpoken(context)) },
  ];
  const reply = await firstQuestion(model, { ...watch, system: INSTRUCTION, turns, replyTokens: REPLY_TOKENS });
  if (reply === null || !isOneShortQuestion(reply)) return null;
  const question = asksForPoint(move) ? forOneSentence(reply) : reply;
  return fits(question, move, { ask, said }, context) ? { question, move: move === 'confirm' ? 'point' : move } : null;
}

/** A small model often asks for the point and drops the length, without which the answer would be no title. */
function forOneSentence(question: string): string {
  const lacksLength = /^What\b/.test(question) && POINT_WORD.test(question) && !SENTENCE_WORD.test(question);
  return lacksLength ? `In one sentence, w${question.slice(1)}` : question;
}

function order(topic: string, said: string, ask: string, language = 'en'): string {
  const name = language === 'en' ? undefined : new Intl.DisplayNames('en', { type: 'language' }).of(language);
  return [
    `Topic: ${topic.replace(/\s+/g, ' ') || 'anything on their mind'}`,
    ...(said ? [`They said: ${JSON.stringify(said)}`] : []),
    `Ask${name ? ` in ${name}` : ''} for: ${ask}`,
  ].join('\n');
}

/** The start of the thread, where its subject is named. */
function saidIn({ thread }: PlanStep, { interview }: TurnContext): string {
  const { replies } = hear(interview);
  const own = replies.filter((reply) => reply.thread === thread?.id);
  return textSaid(own.length > 0 ? own : replies.slice(-1)).slice(0, LONGEST.said);
}

/** Hangs up at the first question mark, or as soon as the reply has turned into something else. */
async function firstQuestion(model: ChatModel, request: ChatRequest): Promise<string | null> {
  let text = '';
  try {
    for await (const event of model.stream(request)) {
      text = event.type === 'text' ? (text + event.text).replace(/^[\s"“]+/, '') : '';
      const end = text.search(QUESTION_MARK);
      if (end >= 0) return text.slice(0, end + 1);
      if (text.length > LONGEST.question || NO_QUESTION.test(text)) return null;
    }
  } catch (error) {
    if (!isFailure(error, 'cut-off', 'malformed')) throw error;
  }
  return null;
}

function isOneShortQuestion(text: string): boolean {
  const words = wordsOf(text).length;
  const isShort = words >= QUESTION_WORDS.least && words <= QUESTION_WORDS.most && text.length <= LONGEST.question;
  return isShort && !NO_QUESTION.test(text) && !LEADING.test(text) && !/[.!。！] ./.test(text);
}

/** It must ask what it was told to, in the person's language, and be no echo of them, itself or the examples. */
function fits(
  question: string,
  move: Move,
  { ask, said }: { ask: string; said: string },
  context: TurnContext,
): boolean {
  const { interview } = context;
  const words = (text: string): Set<string> => new Set(wordsOf(text));
  const spoken = languageSpoken(context);
  const mayName = stemsOf(`${interview.topic} ${ask} ${said}`, 'en');
  const named = stemsOf(question, 'en');
  const leaks = [...stemsOf(EXAMPLE_WORDS, 'en')].some((stem) => named.has(stem) && !mayName.has(stem));
  // The same wording about another subject is another question.
  const subject = [...stemsOf(ask, 'en')].filter((stem) => named.has(stem));
  const repeats = entriesOf(interview, 'question').some(
    ({ text }) =>
      likeness(words(text), words(question)) >= SAME_QUESTION && subject.every((stem) => stemsOf(text, 'en').has(stem)),
  );
  const echoes = coverage(words(question), words(entriesOf(interview, 'answer').at(-1)?.text ?? '')) === 1;
  const strays =
    (detectLanguage(question) ?? spoken) !== spoken || (asksForPoint(move) && !SENTENCE_WORD.test(question));
  return !leaks && !repeats && !echoes && !strays;
}
