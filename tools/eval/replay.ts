import { entriesOf } from '../../src/interview/interview';
import { sourceOf } from '../../src/interview/interview-source';
import { chooseLinks } from '../../src/linking/choose-links';
import type { ChatModel, RequestWatch } from '../../src/models/chat';
import { isFailure } from '../../src/models/model-error';
import type { Models } from '../../src/models/models';
import { propose } from '../../src/synthesis/propose';
import type { Draft, Source } from '../../src/synthesis/source';
import type { Script } from './script';
import { INTERVIEW_PATH, Sitting } from './sitting';

/** All that happened in one interview or one transcript's synthesis. */
export interface Trial {
  readonly name: string;
  readonly planted: Script['planted'];
  readonly drafts: readonly Draft[];
  readonly heldBack: readonly Draft[];
  readonly requests: number;
  readonly firstReplies: number;
  readonly faultyFirstReplies: number;
  readonly failures: readonly string[];
}

/** Plays one source through the plugin's own interviewer and synthesis, with an empty vault, and keeps count. */
export class Replay {
  private readonly tally = { requests: 0, firstReplies: 0, faultyFirstReplies: 0 };
  private readonly failures: string[] = [];
  private readonly watch: RequestWatch = { onUsage: ({ requests }) => (this.tally.requests += requests) };
  private isRepairing = false;

  constructor(private readonly models: Pick<Models, 'chat'>) {}

  /** Every draft that the interviewer offers is taken. */
  async interview({ name, topic, answers, planted }: Script): Promise<Trial> {
    const sitting = await Sitting.start(topic, this.models.chat('interview'));
    for (const answer of answers) {
      const question = await sitting.ask();
      if (typeof question === 'string') this.failures.push(question);
      await sitting.answer(answer);
    }
    const { interview } = sitting;
    this.tally.requests += interview.requests;
    const accepted = entriesOf(interview, 'draft').map(({ draft }) => draft);
    return { ...(await this.distil(name, sourceOf(interview, INTERVIEW_PATH), accepted)), planted };
  }

  async distil(name: string, source: Source, accepted: readonly Draft[] = []): Promise<Trial> {
    const chat = this.models.chat('synthesis');
    const options = { ...this.watch, accepted, model: chat && this.counting(chat) };
    const proposal = await this.survive(() => propose(source, { zettels: [], merged: [] }, [], options));
    const { drafts, heldBack } = proposal ?? { drafts: [], heldBack: [] };
    const subjects = drafts.map(({ title, body }, index) => ({ path: `${index}.md`, title, text: body, matches: [] }));
    await this.survive(() => chooseLinks(subjects, { ...options, areSiblings: true }));
    return { name, planted: [], drafts, heldBack, failures: this.failures, ...this.tally };
  }

  /** A first request for data has one turn, so any longer one is a repair. */
  private counting(model: ChatModel): ChatModel {
    return {
      label: model.label,
      paid: model.paid,
      small: model.small,
      contextTokens: model.contextTokens,
      stream: (request, tools) => model.stream(request, tools),
      completeJson: (request, schema) => {
        this.isRepairing = request.turns.length > 1;
        this.tally[this.isRepairing ? 'faultyFirstReplies' : 'firstReplies']++;
        return model.completeJson(request, schema);
      },
    };
  }

  /** A bad reply is a result. Any other failure, such as a wrong key, would make the figures meaningless. */
  private async survive<T>(work: () => Promise<T>): Promise<T | undefined> {
    this.isRepairing = false;
    try {
      return await work();
    } catch (error) {
      if (!isFailure(error, 'malformed', 'cut-off', 'blocked')) throw error;
      if (!this.isRepairing) this.tally.faultyFirstReplies++;
      this.failures.push(error.message);
      return undefined;
    }
  }
}
