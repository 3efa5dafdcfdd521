import { alternating, estimateTokens, type Turn } from '../models/chat';
import { awaitsQuestion, type Interview } from './interview';
import { withMarkersSpoilt } from './markers';
import type { NoteInMind, TurnContext } from './turn-context';

const NOTES_SHARE = 0.3;
const MOST_PASSAGE_TOKENS = 400;
const MOST_SUBJECT_TOKENS = 3000;
const TOPIC_SHARE = 0.1;
const TURN_OVERHEAD_TOKENS = 8;
const ANOTHER_QUESTION = '(I would rather skip that. Ask me something else.)';

export interface FittedTurns {
  readonly turns: readonly Turn[];
  /** Whether a part of the conversation had to be left out. */
  readonly shortened: boolean;
}

/** The conversation within `budget` tokens: the topic, the newest turns that fit, then the notes and briefing. */
export function fitTurns(
  context: TurnContext,
  passages: readonly NoteInMind[],
  briefing: string,
  budget: number,
): FittedTurns {
  const opening = openingOf(context, budget);
  const notes = notesOf(passages, budget * NOTES_SHARE);
  const spoken = spokenTurns(context.interview);
  let room = budget - estimateTokens(opening + notes) - TURN_OVERHEAD_TOKENS;

  const kept: Turn[] = [];
  let shortened = false;
  for (const { role, text } of [...spoken].reverse()) {
    const cost = estimateTokens(text) + TURN_OVERHEAD_TOKENS;
    shortened = cost > room;
    if (!shortened || kept.length === 0) kept.unshift({ role, text: clipped(text, room - TURN_OVERHEAD_TOKENS) });
    if (shortened) break;
    room -= cost;
  }

  const turns = alternating([{ role: 'user', text: opening }, ...kept.filter(({ text }) => text !== '')]);
  const spoilt = turns.map(({ role, text }) => ({ role, text: withMarkersSpoilt(text) }));
  const last = `${spoilt.pop()?.text ?? ''}\n\n---\n${withMarkersSpoilt(notes)}${briefing}`;
  return { turns: [...spoilt, { role: 'user', text: last }], shortened };
}

function openingOf({ interview, subject }: TurnContext, budget: number): string {
  const topic = interview.topic
    ? `Interview me. My topic: ${JSON.stringify(clipped(interview.topic, budget * TOPIC_SHARE))}`
    : 'Interview me. Start by asking what is on my mind.';
  if (!subject) return topic;
  const text = clipped(subject.passage, Math.min(budget * TOPIC_SHARE * 2, MOST_SUBJECT_TOKENS));
  return `${topic}\nIt starts from this note of mine: ${JSON.stringify({ title: subject.title, text })}`;
}

function notesOf(passages: readonly NoteInMind[], budget: number): string {
  if (passages.length === 0) return '';
  const each = Math.min(budget / passages.length, MOST_PASSAGE_TOKENS);
  const lines = passages.map(({ title, passage }) => JSON.stringify({ title, text: clipped(passage, each) }));
  return `Notes from my vault that may be related:\n${lines.join('\n')}\n`;
}

function spokenTurns(interview: Interview): Turn[] {
  const turns = interview.entries.flatMap((entry): Turn[] =>
    entry.kind === 'draft' ? [] : [{ role: entry.kind === 'answer' ? 'user' : 'model', text: entry.text }],
  );
  return awaitsQuestion(interview) ? turns : [...turns, { role: 'user', text: ANOTHER_QUESTION }];
}

/** Keeps a text's start and end, where people put their point. */
function clipped(text: string, tokens: number): string {
  const characters = [...text];
  let result = text;
  for (let half = characters.length / 2; half >= 1 && estimateTokens(result) > tokens;) {
    half = Math.floor(half * Math.min(0.9, Math.max(tokens, 0) / estimateTokens(result)));
    result = `${characters.slice(0, half).join('')} […] ${characters.slice(characters.length - half).join('')}`;
  }
  return result;
}
