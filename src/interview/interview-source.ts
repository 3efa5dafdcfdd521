import type { Answer, Source } from '../synthesis/source';
import { cuesOf } from '../text/cues';
import type { Language } from '../text/language';
import { sentencesOf } from '../text/sentences';
import { sharedCount, stemsOf } from '../text/stems';
import { claimOpening } from './guide/own-words';
import { isTest } from './guide/questions';
import type { Interview } from './interview';
import { hear, pointOf, type HeardAnswer, type Said, tellsStory, textSaid } from './replies';

const LONGEST_ASIDE = 90;

/** What Zettels are made from: the words that still stand, paragraph by paragraph, each in its thread. */
export function sourceOf(interview: Interview, path: string): Source {
  const { replies, language } = hear(interview);
  const answers = replies.flatMap((reply) => {
    const kin = reply.thread === undefined ? [] : replies.filter(({ thread }) => thread === reply.thread);
    const point = pointOf(kin);
    const belongs = kin.length > 0 && !isDigression(reply, kin, point, language);
    const contradicts = (belongs ? kin : [reply]).findLast((other) => other.contradicts)?.contradicts;
    const said = reply.said.filter((one, index) => index === 0 || !isShelved(one, language));
    const challenge =
      belongs && point && isTest(reply.question?.move) && sentencesOf(reply.question?.text ?? '').at(-1)?.text;
    return runsOf(said, point).map((run, index): Answer => {
      const [first, last] = [run[0], run.at(-1) ?? run[0]];
      return {
        text: first.part.text.slice(first.start, last.start + last.text.length),
        subpath: first.part.blockId === null ? '' : `#^${first.part.blockId}`,
        question: reply.question?.text,
        ...(belongs && { thread: String(reply.thread) }),
        ...(first === point && { isPoint: true }),
        ...(challenge && index === 0 && { challenge }),
        ...(contradicts && { contradicts }),
      };
    });
  });
  return { path, topic: interview.topic, answers };
}

/** "Don't get me started on the rent" may open a thread, and has no place in this one's Zettel. */
function isShelved({ text }: Said, language: Language | null): boolean {
  return text.length <= LONGEST_ASIDE && cuesOf(language).shelved.test(text);
}

/** Sentences that stand side by side in the note, so that any quote from a run is word for word. The point is alone. */
function runsOf(said: readonly Said[], point: Said | undefined): [Said, ...Said[]][] {
  const runs: [Said, ...Said[]][] = [];
  for (const [index, sentence] of said.entries()) {
    const before = said[index - 1];
    const adjoins =
      before?.part === sentence.part &&
      !before.part.text.slice(before.start + before.text.length, sentence.start).trim();
    if (adjoins && sentence !== point && before !== point) runs.at(-1)?.push(sentence);
    else runs.push([sentence]);
  }
  return runs;
}

/** People do not always answer what was asked. A claim that has no word in common with its thread is another idea. */
function isDigression(
  reply: HeardAnswer,
  kin: readonly HeardAnswer[],
  point: Said | undefined,
  language: Language | null,
): boolean {
  if (!point || reply.said.includes(point)) return false;
  // Someone who answers every question with a claim and its reason is not summing up, but going on to the next thought.
  const isPair = ({ said }: HeardAnswer): boolean => said.length === 2;
  if (isPair(reply) && !tellsStory(reply, language) && kin.some((one) => isPair(one) && one.said.includes(point)))
    return true;
  if (!claimOpening(reply, language)) return false;
  const stems = stemsOf(point.text, language);
  const bearsOnPoint = (other: HeardAnswer): boolean =>
    !other.said.includes(point) && sharedCount(stems, stemsOf(textSaid([other]), language)) > 0;
  // A reason need not repeat the words of what it explains.
  return reply === kin[0] ? !bearsOnPoint(reply) : !kin.some(bearsOnPoint);
}
