import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Models } from '../../src/models/models';
import { sourceOfNote } from '../../src/synthesis/note-source';
import type { Source } from '../../src/synthesis/source';
import { folderAt, runCommand, typedIn } from '../scripts/command-line';
import { figuresOf } from './figures';
import { type Exchange, interviewPerson, type Session, sessionFigures } from './interviews';
import { ENVIRONMENT_HELP, modelsFrom } from './provider';
import { Replay, type Trial } from './replay';
import { type Interviewer, releasedInterviewer, THIS_INTERVIEWER } from './sitting';
import { TUNED_PEOPLE } from './tuned-people';
import { TUNED_SCRIPTS } from './tuned-scripts';
import { UNSEEN_PEOPLE } from './unseen-people';
import { UNSEEN_SCRIPTS } from './unseen-scripts';

const USAGE =
  'Usage: npm run eval -- [--short] [transcript.md …], or npm run eval -- --interviews [--short] [--tuned] [--show] ' +
  `[--against=<a checkout of the first release>]. ${ENVIRONMENT_HELP}`;
const FLAG = /^--(?:short|interviews|tuned|show|against=.+)$/;
/** Two scripts take about 13 requests, and two simulated people 20, which a free Gemini key allows in a day. */
const SHORT_RUN = 2;

runCommand(async (given) => {
  const files = given.filter((word) => !FLAG.test(word));
  if (files.some((word) => word.startsWith('--'))) throw new Error(USAGE);
  const transcripts = files.map(transcriptAt);
  const models = modelsFrom(process.env);
  const label = (job: 'interview' | 'synthesis'): string => models.chat(job)?.label ?? 'built-in guide';
  if (given.includes('--interviews')) {
    console.log(`Interviewer: ${label('interview')}.`);
    await measureInterviews(models, given);
  } else {
    console.log(`Interviewer: ${label('interview')}. Synthesis: ${label('synthesis')}.`);
    await measureSynthesis(models, transcripts, given.includes('--short'));
  }
});

async function measureSynthesis(models: Models, transcripts: readonly Source[], isShort: boolean): Promise<void> {
  const sets = {
    'Tuned on': await each(isShort ? [] : TUNED_SCRIPTS, (script) => new Replay(models).interview(script)),
    'Not tuned on': await each(UNSEEN_SCRIPTS.slice(0, isShort ? SHORT_RUN : undefined), (script) =>
      new Replay(models).interview(script),
    ),
    Transcripts: await each(transcripts, (source) => new Replay(models).distil(source.path, source)),
  };
  printTable(Object.entries(sets).flatMap(([name, trials]) => (trials.length > 0 ? [[name, figuresOf(trials)]] : [])));
  console.log('\nThe scripted answers and their planted ideas are model-labelled.');
  console.log('An idea counts as recovered when a title holds its key words, so a free paraphrase can be missed.');
}

async function measureInterviews(models: Models, flags: readonly string[]): Promise<void> {
  const all = flags.includes('--tuned') ? TUNED_PEOPLE : UNSEEN_PEOPLE;
  const people = flags.includes('--short') ? all.slice(0, SHORT_RUN) : all;
  const checkout = flags.find((flag) => flag.startsWith('--against='))?.slice('--against='.length);
  const interviewers: [string, Interviewer][] = [['This version', THIS_INTERVIEWER]];
  if (checkout) interviewers.push(['First release', releasedInterviewer(folderAt(checkout, typedIn()))]);
  const onExchange = flags.includes('--show') ? printExchange : undefined;
  const columns: Column[] = [];
  for (const [name, interviewer] of interviewers) {
    const sessions: Session[] = [];
    for (const person of people) {
      const session = await interviewPerson(person, models.chat('interview'), interviewer, onExchange);
      printSession(name, session);
      sessions.push(session);
    }
    columns.push([name, sessionFigures(sessions)]);
  }
  printTable(columns);
  console.log('\nThe people, their hidden ideas and what touches each are model-labelled.');
}

function printExchange({ question, answer, reply, isModels }: Exchange): void {
  if (reply && !isModels) console.log(`Not used: ${reply}`);
  console.log(`Q: ${question.text}\n   ${answer}`);
}

function printSession(interviewer: string, { person, told, zettels }: Session): void {
  console.log(`${interviewer}, ${person.name}: ${told.length} of ${person.ideas.length} ideas`);
  console.log(zettels.map(({ title }) => `  ${title}\n`).join(''));
}

function transcriptAt(file: string): Source {
  return sourceOfNote(basename(file), readFileSync(resolve(typedIn(), file), 'utf8'));
}

async function each<T>(items: readonly T[], play: (item: T) => Promise<Trial>): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const item of items) {
    const trial = await play(item);
    console.log(`\n${trial.name}`);
    for (const { title, tags } of trial.drafts) console.log(`  ${title}  #${tags.join(' #')}`);
    for (const { title } of trial.heldBack) console.log(`  Held back: ${title}`);
    for (const failure of trial.failures) console.log(`  Failed: ${failure}`);
    trials.push(trial);
  }
  return trials;
}

type Column = [name: string, figures: Record<string, string>];

function printTable(columns: readonly Column[]): void {
  const rows = Object.keys(columns[0]?.[1] ?? {}).map((name) => [name, ...columns.map(([, figures]) => figures[name])]);
  const head = ['Figure', ...columns.map(([name]) => name)];
  console.log(`\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
