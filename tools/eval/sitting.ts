import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Conversation, type ConversationParts } from '../../src/app/conversation';
import { Gate } from '../../src/app/gate';
import { Runs } from '../../src/app/run';
import { entriesOf, type Interview, type QuestionEntry } from '../../src/interview/interview';
import { InterviewFile, type InterviewVault } from '../../src/interview/interview-file';
import { newInterviewNote } from '../../src/interview/interview-note';
import { timestampOf } from '../../src/markdown/frontmatter';
import type { ChatModel } from '../../src/models/chat';

export const INTERVIEW_PATH = 'Interview.md';

/** The parts of the plugin that hold an interview, from this checkout or another. */
export interface Interviewer {
  readonly Conversation: typeof Conversation;
  readonly InterviewFile: typeof InterviewFile;
  readonly newInterviewNote: typeof newInterviewNote;
}

export const THIS_INTERVIEWER: Interviewer = { Conversation, InterviewFile, newInterviewNote };

/** The interviewer in a checkout of the first release, commit 08d6f06. */
export function releasedInterviewer(checkout: string): Interviewer {
  const load = createRequire(join(resolve(checkout), 'src/interview/')) as (file: string) => object;
  const modules = ['./conversation.ts', './interview-file.ts', './note/write-interview.ts'].map((file) => load(file));
  return Object.assign({}, ...modules) as Interviewer;
}

/** One interview of ten minutes, in an empty vault that is only in memory. */
export class Sitting {
  private constructor(private readonly conversation: Conversation) {}

  static async start(topic: string, model: ChatModel | null, interviewer = THIS_INTERVIEWER): Promise<Sitting> {
    let note = interviewer.newInterviewNote({ topic, persona: 'socratic', minutes: 10 }, timestampOf(new Date()));
    const vault: InterviewVault = {
      exists: (path) => path === INTERVIEW_PATH,
      read: () => Promise.resolve(note),
      change: (_, edit) => Promise.resolve(void (note = edit(note))),
      resolve: () => null,
      linkTo: (target) => `[[${target}]]`,
      isExcluded: () => false,
      isMap: () => false,
      tags: () => [],
    };
    const unused = (): never => {
      throw new Error('The eval makes its Zettels itself.');
    };
    const exclusions = { load: () => Promise.resolve(), isExcluded: () => false, isSuggestible: () => true };
    const parts: ConversationParts = {
      search: { related: () => Promise.resolve([]), whenSearchable: () => Promise.resolve() },
      synthesiser: { distill: unused, save: unused },
      gate: new Gate(exclusions, () => Promise.resolve(note)),
      runs: new Runs(),
      model: () => model,
      earlier: () => Promise.resolve([]),
      appLanguage: 'en',
    };
    const file = await interviewer.InterviewFile.open({ path: INTERVIEW_PATH }, vault);
    return new Sitting(new interviewer.Conversation(file, parts));
  }

  get interview(): Interview {
    return this.conversation.file.interview.value;
  }

  /** The next question, or why there is none. */
  async ask(): Promise<QuestionEntry | string> {
    await this.conversation.ask();
    const { failure } = this.conversation.activity.value;
    return failure?.message ?? entriesOf(this.interview, 'question').at(-1) ?? 'No question came.';
  }

  answer(text: string): Promise<void> {
    return this.conversation.answer(text);
  }
}
