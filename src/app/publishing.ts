import { Account } from '../publish/account';
import { carryOut } from '../publish/carry-out';
import { findIdentity } from '../publish/identity';
import type { Ledger } from '../publish/ledger';
import { overview, type Overview } from '../publish/overview';
import { hasWork, type Plan } from '../publish/plan';
import { planPublishing } from '../publish/plan-publishing';
import { type Chosen, planUnpublishing } from '../publish/plan-unpublishing';
import { addressIn, type LocalNotes, type Publisher } from '../publish/survey';
import { messageOf } from '../text/messages';
import type { AppParts } from './parts';
import type { Run } from './run';

export type PublishQuestion = 'publish' | 'unpublish' | 'deleted';

export interface ManageActions {
  load(): Promise<Overview>;
  publish(paths: readonly string[]): Promise<void>;
  unpublish(uris: readonly string[]): Promise<void>;
}

/** Where publishing meets the user. */
export interface PublishDialogs {
  /** Shows that a plan is being made, until the result is called. */
  whileChecking(): () => void;
  sayNothingToDo(question: PublishQuestion, plan: Plan): void;
  /** Calls `carryOut` with the plan that the user confirms, if they do. */
  confirm(
    question: PublishQuestion,
    account: string,
    plan: Plan,
    carryOut: (plan: Plan, run: Run) => Promise<void>,
  ): Promise<void>;
  manage(account: string, actions: ManageActions): void;
}

/** Takes each request from its plan, through the user's confirmation, to the server. */
export class Publishing {
  private signedIn: { readonly settings: string; readonly account: Account } | null = null;
  private running = false;

  constructor(
    private readonly parts: AppParts,
    private readonly ledger: Ledger,
    private readonly dialogs: PublishDialogs,
  ) {}

  async signIn(): Promise<string> {
    this.signedIn = null;
    const { account } = await this.publisher();
    await account.signIn();
    return `Signed in as ${account.identity.name}, at ${new URL(account.identity.server).host}.`;
  }

  publish(paths: readonly string[]): Promise<void> {
    return this.run('publish', (publisher) => planPublishing(publisher, paths));
  }

  unpublish(paths: readonly string[]): Promise<void> {
    return this.run('unpublish', (publisher) => planUnpublishing(publisher, { paths }));
  }

  async offerToUnpublish(orphans: Chosen['orphans']): Promise<void> {
    try {
      const publisher = await this.publisher();
      const plan = await planUnpublishing(publisher, { orphans });
      if (plan.removals.length > 0) await this.confirm('deleted', publisher, plan);
    } catch (cause) {
      const next = 'You can unpublish it with “Manage published notes”.';
      throw new Error(`A note that you deleted may still be public. ${messageOf(cause)} ${next}`, { cause });
    }
  }

  async manage(): Promise<void> {
    const publisher = await this.publisher();
    this.dialogs.manage(publisher.account.identity.name, {
      load: () => overview(publisher),
      publish: (paths) => this.publish(paths),
      unpublish: (uris) => this.run('unpublish', (current) => planUnpublishing(current, { uris })),
    });
  }

  private async run(question: PublishQuestion, makePlan: (publisher: Publisher) => Promise<Plan>): Promise<void> {
    if (this.running) throw new Error('Publishing is already under way. Let it finish first.');
    this.running = true;
    const checked = this.dialogs.whileChecking();
    try {
      const publisher = await this.publisher();
      await publisher.account.signIn();
      const plan = await makePlan(publisher);
      checked();
      await this.confirm(question, publisher, plan);
    } finally {
      checked();
      this.running = false;
    }
  }

  private async confirm(question: PublishQuestion, publisher: Publisher, plan: Plan): Promise<void> {
    const { runs } = this.parts;
    if (runs.isClosed) return;
    if (!hasWork(plan)) {
      await carryOut(publisher, plan);
      return this.dialogs.sayNothingToDo(question, plan);
    }
    await this.dialogs.confirm(question, publisher.account.identity.name, plan, (confirmed, run) =>
      runs.carryOut(run, () => carryOut(publisher, confirmed, run)),
    );
  }

  /** One session serves until the settings change, since servers allow few sign-ins. */
  private async publisher(): Promise<Publisher> {
    const { atprotoHandle, atprotoHandleResolver, atprotoDirectory } = this.parts.settings.value;
    if (!atprotoHandle.trim())
      throw new Error('Enter your handle and an app password in the settings, under Publishing.');
    const settings = [atprotoHandle, atprotoHandleResolver, atprotoDirectory].join(' ');
    if (this.signedIn?.settings !== settings) {
      const directories = { handleResolver: atprotoHandleResolver, directory: atprotoDirectory };
      const identity = await findIdentity(atprotoHandle, directories);
      this.signedIn = { settings, account: new Account(identity, () => this.password()) };
    }
    await this.parts.gate.refresh();
    return { account: this.signedIn.account, notes: localNotes(this.parts), ledger: this.ledger };
  }

  private password(): string {
    const { device, settings } = this.parts;
    const id = settings.value.atprotoPasswordKeyId;
    const password = id && device.secret(id)?.trim();
    if (!password) throw new Error('This device has no app password yet. Add one in the settings, under Publishing.');
    return password;
  }
}

function localNotes({ notes, gate }: AppParts): LocalNotes {
  const paths = (): string[] => notes.files().map(({ path }) => path);
  return {
    paths,
    withAddress: () => paths().filter((path) => addressIn(notes.propertiesOf(path))),
    read: (path) => notes.read(path),
    change: (path, edit) => notes.change(path, edit),
    checkChange: (before, after) => notes.checkChange(before, after),
    resolve: (linkpath, from) => notes.resolve(linkpath, from),
    aliasesOf: (path) => notes.aliasesOf(path),
    titleAt: (path) => notes.titleAt(path),
    habits: notes.habits,
    createdAt: (path) => notes.fileAt(path)?.stat.ctime ?? 0,
    mayBePublic: (path, text) => gate.isSuggestible(path, text),
  };
}
