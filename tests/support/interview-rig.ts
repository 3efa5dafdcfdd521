import { Conversation } from '../../src/app/conversation';
import { Gate } from '../../src/app/gate';
import { Runs } from '../../src/app/run';
import { InterviewFile } from '../../src/interview/interview-file';
import { newInterviewNote } from '../../src/interview/interview-note';
import { titleOf } from '../../src/markdown/paths';

export const PATH = 'Interviews/Talk.md';

export const match = (title, passage, strength = 'strong') => ({ path: `${title}.md`, title, passage, strength });

/** A conversation over notes in memory. Without a model, the built-in guide asks. */
export async function converse({
  model = null,
  brief = {},
  notes = {},
  matches = [],
  excluded = [],
  synthesiser = {},
  earlier = [],
} = {}) {
  const files = {
    [PATH]: newInterviewNote({ topic: 'Sourdough', persona: 'socratic', minutes: 10, ...brief }, '2026-01-02T03:04'),
    ...notes,
  };
  const vault = {
    exists: (path) => path in files,
    read: async (path) => files[path],
    change: async (path, edit) => void (files[path] = edit(files[path])),
    resolve: (linkpath) => Object.keys(files).find((path) => titleOf(path) === linkpath) ?? null,
    linkTo: (target, _from, { alias } = {}) => `[[${titleOf(target)}${alias ? `|${alias}` : ''}]]`,
    isExcluded: (path) => excluded.includes(path),
    isMap: (path) => /^zettel-map:/m.test(files[path] ?? ''),
    tags: () => ['baking'],
  };
  const search = {
    related: jest.fn(async ({ text }) => (typeof matches === 'function' ? matches(text) : matches)),
    whenSearchable: async () => {},
  };
  const gate = new Gate({ load: async () => {}, isExcluded: vault.isExcluded }, vault.read);
  const file = await InterviewFile.open({ path: PATH }, vault);
  const conversation = new Conversation(file, {
    search,
    synthesiser,
    gate,
    runs: new Runs(),
    model: () => model,
    earlier: async () => earlier,
    appLanguage: 'en',
  });
  const entries = (kind) => file.interview.value.entries.filter((entry) => entry.kind === kind);
  const say = async (text) => {
    await conversation.answer(text);
    await conversation.ask();
    return entries('question').at(-1);
  };
  return { conversation, file, files, vault, search, entries, say };
}
