import { detectLanguage } from '../../src/text/language';
import { likeness, stemsOf } from '../../src/text/stems';
import type { Trial } from './replay';

const NEAR_DUPLICATE = 0.5;

/** Each figure of a set of trials, by its name. Those that only a model can spoil are left out when none was asked. */
export function figuresOf(trials: readonly Trial[]): Record<string, string> {
  const sum = (count: (trial: Trial) => number): number => trials.reduce((total, trial) => total + count(trial), 0);
  const replies = sum((trial) => trial.firstReplies);
  const zettels = sum((trial) => trial.drafts.length);
  const planted = sum((trial) => trial.planted.length);
  const requests = sum((trial) => trial.requests);
  return {
    Sources: String(trials.length),
    'Zettels written': String(zettels),
    'Planted ideas recovered': shareOf(sum(recoveredIdeas), planted),
    'Near-duplicates': shareOf(sum(nearDuplicates), zettels),
    ...(requests > 0 && {
      'Valid first replies': shareOf(replies - sum((trial) => trial.faultyFirstReplies), replies),
      'Drafts held back': String(sum((trial) => trial.heldBack.length)),
      'Requests used': String(requests),
    }),
  };
}

/** Only a title counts, since an idea that is buried in another's body has no note of its own. */
function recoveredIdeas({ drafts, planted }: Trial): number {
  const titles = drafts.map(({ title }) => title.toLowerCase());
  return planted.filter((words) => titles.some((title) => words.every((word) => title.includes(word)))).length;
}

function nearDuplicates({ drafts }: Trial): number {
  const texts = drafts.map(({ title, body }) => `${title}\n${body}`);
  const language = detectLanguage(texts.join('\n'));
  return repeatsAmong(
    texts.map((text) => stemsOf(text, language)),
    NEAR_DUPLICATE,
  );
}

/** A dash stands where there was nothing to measure. */
export function shareOf(part: number, whole: number): string {
  return whole === 0 ? '–' : `${part} of ${whole}`;
}

export function repeatsAmong(items: readonly ReadonlySet<string>[], least: number): number {
  return items.filter((item, index) => items.slice(0, index).some((earlier) => likeness(item, earlier) >= least))
    .length;
}
