import type { Cue, Cues } from '../../text/cues';
import { writtenWords } from '../../text/words';
import { entriesOf } from '../interview';
import type { TurnContext } from '../turn-context';
import type { Move, Reaction } from './questions';

const ANSWERS_BEFORE_CLOSING = 8;
const SHORT_ANSWER_WORDS = 8;
const PUZZLED_WORDS = 10;
const LONGEST_SHORT_ANSWER = 200;
const QUESTIONS_BETWEEN_NOTES = 3;

/** A cue brings its move forward. */
const INVITES: Partial<Record<Cue, Move>> = { absolute: 'limit', hedge: 'evidence', example: 'principle' };
/** A cue shows that the user has made its move unasked. */
const SPARES: Partial<Record<Cue, Move>> = { example: 'example', cause: 'cause' };

/** The moves that would suit this moment, best first. `last` is the move just made, if it was one of the persona's. */
export function plan(context: TurnContext, cues: Cues, made: ReadonlySet<string>, last?: Move): (Move | Reaction)[] {
  const { interview, persona, subject } = context;
  const answers = entriesOf(interview, 'answer').map(({ text }) => text);
  const answer = answers.at(-1);
  if (answer === undefined) {
    const openings: Reaction[] = subject ? ['openAbout'] : [persona.opening ?? 'open', 'open'];
    return [...openings, 'unstick', 'onward'];
  }
  if (isPuzzled(answer, cues)) return last ? [last, 'unstick'] : ['unstick'];

  const movesCued = (table: Partial<Record<Cue, Move>>, text: string): Move[] =>
    Object.entries(table).flatMap(([cue, move]) => (cues[cue as Cue].test(text) ? move : []));
  const spared = movesCued(SPARES, answers.join('\n'));
  const invited = answers.length > 1 ? movesCued(INVITES, answer).filter((move) => persona.moves.includes(move)) : [];
  const fresh = [...invited, ...persona.moves].filter((move) => !made.has(move) && !spared.includes(move));
  const isLong = answers.filter((one) => responsesTo(one, cues).length === 0).length >= ANSWERS_BEFORE_CLOSING;
  const responses = responsesTo(answer, cues);
  if (responses.length > 0 && entriesOf(interview, 'question').at(-1)?.closing) return ['farewell'];

  return [
    ...responses,
    ...(isLong ? (['close'] as const) : []),
    ...(isTimeToConnect(context) ? (['connect'] as const) : []),
    ...fresh,
    'close',
    'onward',
    ...persona.moves,
  ];
}

/** Whether an answer only asks for the question in other words. */
export function isPuzzled(answer: string, cues: Cues): boolean {
  return (
    answer.length <= LONGEST_SHORT_ANSWER && writtenWords(answer).length <= PUZZLED_WORDS && cues.puzzled.test(answer)
  );
}

/** What an answer that adds nothing new calls for. */
function responsesTo(answer: string, cues: Cues): Reaction[] {
  if (answer.length > LONGEST_SHORT_ANSWER) return [];
  const words = writtenWords(answer).length;
  if (words <= SHORT_ANSWER_WORDS && cues.done.test(answer)) return ['close', 'farewell'];
  if (words <= SHORT_ANSWER_WORDS && cues.stuck.test(answer)) return ['unstick'];
  if (/^[^.!。！]*[?？]$/.test(answer)) return ['handBack'];
  return words <= 2 ? ['expand'] : [];
}

function isTimeToConnect({ interview }: TurnContext): boolean {
  const questions = entriesOf(interview, 'question');
  const recent = questions.slice(-QUESTIONS_BETWEEN_NOTES);
  return questions.length > 1 && recent.every(({ drewOn }) => drewOn.length === 0);
}
