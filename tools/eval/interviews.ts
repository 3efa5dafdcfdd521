import type { QuestionEntry } from '../../src/interview/interview';
import { sourceOf } from '../../src/interview/interview-source';
import type { ChatEvent, ChatModel, ChatRequest, Tool } from '../../src/models/chat';
import { isFailure } from '../../src/models/model-error';
import { propose } from '../../src/synthesis/propose';
import type { Draft } from '../../src/synthesis/source';
import { wordsOf } from '../../src/text/words';
import { repeatsAmong, shareOf } from './figures';
import { type HiddenIdea, Interviewee, type Person, type Route, routeTo } from './interviewee';
import { INTERVIEW_PATH, type Interviewer, Sitting } from './sitting';

const TURNS = 10;
const SAME_QUESTION = 0.8;
const MOST_WORDS = 45;
/** The first release sets no cap, and a small model would then write for minutes. */
const UNCAPPED_REPLY_TOKENS = 70;
const QUOTATION = /“[^”]*”|"[^"]*"|«[^»]*»|「[^」]*」/g;
/** It offers an answer to agree with: a yes or no question, unless it is only a polite request. */
const LEADING =
  /(?:^|[.!?]\s+)(?!(?:can|could|would) you (?:please )?(?:tell|say|give|describe|explain|share|provide|elaborate|put|sum))(?:is|are|was|were|do|does|did|have|has|would|could|should|can|shall)(?:n['’]t)? [^.?!]*\?/i;

export interface Exchange {
  readonly question: QuestionEntry;
  readonly answer: string;
  /** What the model wrote, whether or not it was used. */
  readonly reply?: string;
  /** The model worded it. Undefined with no model. */
  readonly isModels?: boolean;
}

export interface Session {
  readonly person: Person;
  readonly exchanges: readonly Exchange[];
  readonly told: readonly HiddenIdea[];
  /** By the built-in synthesis, whoever asked, so that only the interviewer differs. */
  readonly zettels: readonly Draft[];
}

/** Ten turns with a simulated person, or fewer if the interviewer winds up. */
export async function interviewPerson(
  person: Person,
  chat: ChatModel | null,
  interviewer: Interviewer,
  onExchange?: (exchange: Exchange) => void,
): Promise<Session> {
  const model = chat && new Overheard(chat);
  const sitting = await Sitting.start(person.topic, model, interviewer);
  const interviewee = new Interviewee(person);
  const exchanges: Exchange[] = [];
  while (exchanges.length < TURNS && !exchanges.at(-1)?.question.closing) {
    const question = await sitting.ask();
    if (typeof question === 'string') throw new Error(question);
    const answer = interviewee.answer(question.text, question.closing);
    const exchange = { question, answer, reply: model?.heard, isModels: model?.worded(question.text) };
    exchanges.push(exchange);
    onExchange?.(exchange);
    await sitting.answer(answer);
  }
  const source = sourceOf(sitting.interview, INTERVIEW_PATH);
  const { drafts } = await propose(source, { zettels: [], merged: [] }, [], { model: null });
  return { person, exchanges, told: interviewee.told, zettels: drafts };
}

export function sessionFigures(sessions: readonly Session[]): Record<string, string> {
  const sum = (count: (session: Session) => number): number => sessions.reduce((total, one) => total + count(one), 0);
  const exchanges = sessions.flatMap((session) => session.exchanges);
  const turns = (test: (unquoted: string, exchange: Exchange) => boolean): string =>
    shareOf(exchanges.filter((one) => test(one.question.text.replace(QUOTATION, 'X'), one)).length, exchanges.length);
  const drawnOut = (route?: Route): string => {
    const count = (ideas: readonly HiddenIdea[]): number =>
      ideas.filter((one) => !route || routeTo(one) === route).length;
    return shareOf(
      sum(({ told }) => count(told)),
      sum(({ person }) => count(person.ideas)),
    );
  };
  const marks = (text: string): number => text.match(/[?？؟]+/g)?.length ?? 0;
  const repeats = (session: Session): number =>
    repeatsAmong(
      session.exchanges.map(({ question }) => new Set(wordsOf(question.text))),
      SAME_QUESTION,
    );
  const hasModel = exchanges.some(({ isModels }) => isModels !== undefined);
  return {
    'Ideas drawn out in ten turns': drawnOut(),
    '… that a broad question touches': drawnOut('broad'),
    '… that a pressing question touches': drawnOut('pressing'),
    '… that are only hinted at': drawnOut('hinted'),
    'Ideas that became a title': shareOf(
      sum(titledIdeas),
      sum(({ person }) => person.ideas.length),
    ),
    'Zettels with words taken back': shareOf(
      sum(withRetracted),
      sum(({ zettels }) => zettels.length),
    ),
    'Repeated questions': shareOf(sum(repeats), exchanges.length),
    'Leading questions': turns((text) => LEADING.test(text)),
    'Turns with several questions': turns((text) => marks(text) > 1),
    'Turns that are long, or ask nothing': turns(
      (text, { question }) => wordsOf(text).length > MOST_WORDS || (marks(text) === 0 && !question.closing),
    ),
    ...(hasModel && { 'Turns in the model’s own words': turns((_, { isModels }) => isModels === true) }),
  };
}

function titledIdeas({ told, zettels }: Session): number {
  const titles = zettels.map(({ title }) => title.toLowerCase());
  return told.filter((idea) => titles.some((title) => wordsOf(idea.title).every((word) => title.includes(word))))
    .length;
}

function withRetracted({ person, zettels }: Session): number {
  return zettels.filter(({ title, body }) => `${title} ${body}`.toLowerCase().includes(person.retracts)).length;
}

/** A model whose last reply can be compared with what the interviewer then said. */
class Overheard implements ChatModel {
  readonly label: string;
  readonly paid: boolean;
  readonly contextTokens: number;
  heard = '';

  constructor(private readonly model: ChatModel) {
    ({ label: this.label, paid: this.paid, contextTokens: this.contextTokens } = model);
  }

  get small(): boolean {
    return this.model.small;
  }

  completeJson: ChatModel['completeJson'] = (request, schema) => this.model.completeJson(request, schema);

  async *stream(request: ChatRequest, tools?: readonly Tool[]): AsyncIterable<ChatEvent> {
    const isCapped = request.replyTokens === undefined && this.small;
    try {
      for await (const event of this.model.stream(
        isCapped ? { ...request, replyTokens: UNCAPPED_REPLY_TOKENS } : request,
        tools,
      )) {
        this.heard += event.type === 'text' ? event.text : ` ${JSON.stringify(event)}`;
        yield event;
      }
    } catch (error) {
      if (!isCapped || !isFailure(error, 'cut-off')) throw error;
    }
  }

  /** Whether the question ends in words of the reply since the last one. */
  worded(question: string): boolean {
    const ending = wordsOf(question).slice(-5).join(' ');
    const heard = wordsOf(this.heard).join(' ');
    this.heard = '';
    return heard.includes(ending);
  }
}
