import { widthOf } from '../../text/claims';
import { capitalised, type Grammar, withoutOpeners } from '../../text/grammar';
import { sharedCount } from '../../text/stems';
import type { Idea } from './idea';
import type { Statement } from './passages';

const SPOKEN_BODY_WIDTH = 600;
const BROKEN_OFF = /--/;
const UNSTOPPED = /(?<=[ ][\p{sc=Latin}\p{sc=Cyrillic}]{0,30})[\p{sc=Latin}\p{sc=Cyrillic}]$/u;
const UNSPACED_END = /[。！？」]$/;

/** Everything that was said on an idea, with a paragraph for each passage. */
export function bodyOf(idea: Idea): string {
  const backing = idea.support.map(({ statements, grammar }) => paragraphOf(statements, grammar, false));
  return [...new Set([paragraphOf(ownStatements(idea), idea.passage.grammar), ...backing])].join('\n\n');
}

/** In a note, opening sentences that lean on the paragraph before belong to that one. An answer is kept whole. */
function ownStatements({ lead, passage: { statements, answer } }: Idea): readonly Statement[] {
  if (answer.question !== undefined) return statements;
  return statements.slice(statements.findIndex((statement) => statement === lead || !statement.leans));
}

/** Talk wanders, so of a transcript only the claim is kept, with the sentences after it that stay on the point. */
export function spokenBodyOf({ title, lead, passage: { statements, grammar } }: Idea): string {
  const fromClaim = lead.text.slice(Math.max(0, lead.text.indexOf(title.slice(1)) - 1));
  const kept = [{ ...lead, text: fromClaim }];
  const stems = new Set(lead.stems);
  let width = widthOf(fromClaim);
  for (const next of statements.slice(statements.indexOf(lead) + 1)) {
    width += widthOf(next.text);
    const goesOn =
      kept.length === 1 || next.leans || grammar.connective.test(next.text) || sharedCount(next.stems, stems) > 0;
    if (!goesOn || width > SPOKEN_BODY_WIDTH || BROKEN_OFF.test(next.text) || grammar.smallTalk.test(next.text)) break;
    kept.push(next);
    for (const stem of next.stems) stems.add(stem);
  }
  return paragraphOf(kept, grammar);
}

/** An opening "But" or "So" is dropped, unless the paragraph follows another. */
export function paragraphOf(statements: readonly Statement[], grammar: Grammar, isFirst = true): string {
  const pieces = statements.map(({ text, startsLine }, index) => {
    const previous = statements[index - 1];
    if (!previous)
      return isFirst ? capitalised(withoutOpeners(text, [grammar.connective, grammar.openingFiller])) : text;
    return (startsLine ? '\n' : UNSPACED_END.test(previous.text) ? '' : ' ') + text;
  });
  return pieces.join('').replace(UNSTOPPED, '$&.');
}
