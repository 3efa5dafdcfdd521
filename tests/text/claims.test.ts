import { claimIn } from '../../src/text/claims';
import { grammarOf } from '../../src/text/grammar';
import type { Language } from '../../src/text/language';

const titleIn = (sentence: string, language: Language | null = 'en') => claimIn(sentence, grammarOf(language))?.text;

it.each<[Language | null, string, string]>([
  [
    'en',
    'So, honestly, I think that short feedback loops beat careful plans.',
    'Short feedback loops beat careful plans',
  ],
  ['en', 'People say that open offices help, but noise ruins deep concentration.', 'Noise ruins deep concentration'],
  ['en', 'Caches hide slow queries until they expire.', 'Caches hide slow queries until they expire'],
  ['en', 'Projects rarely fail because of the code.', 'Projects rarely fail because of the code'],
  ['en', 'Maybe long meetings breed bad decisions.', 'Maybe long meetings breed bad decisions'],
  ['es', 'Creo que leer despacio mejora la memoria.', 'Leer despacio mejora la memoria'],
  ['fr', "Je pense qu'un bon outil disparaît dans la main.", 'Un bon outil disparaît dans la main'],
  ['de', 'Ich glaube, dass kurze Pausen die Konzentration stärken.', 'Kurze Pausen stärken die Konzentration'],
  ['de', 'Ich glaube, dass jede Krise irgendwann aufhört.', 'Ich glaube, dass jede Krise irgendwann aufhört'],
  ['ru', 'Я думаю, что сон важнее тренировок.', 'Сон важнее тренировок'],
  ['zh', '我觉得睡眠比训练更重要。', '睡眠比训练更重要'],
  ['ja', '睡眠は練習より大切だと思います。', '睡眠は練習より大切'],
  [null, 'Sen jest ważniejszy niż trening.', 'Sen jest ważniejszy niż trening'],
])('titles the %s sentence %j', (language, sentence, title) => {
  expect(titleIn(sentence, language)).toBe(title);
});

it.each([
  'It makes every release painful.',
  'Managers hate it with a passion.',
  'That is the main reason projects slip.',
  "I think that's a helpful way of describing memory.",
  'Cramming fails for the same reason.',
  'Do short deadlines help creative teams?',
  'The role of mirror neurons and how they connect to empathy.',
  'People who lack the mindset of a founder.',
  'If teams skip their weekly reviews.',
  'Figuring out how to help thousands of students.',
  'Thanks for having me on the show today.',
])('makes no title of %j', (sentence) => {
  expect(titleIn(sentence)).toBeUndefined();
});

it.each([
  ['I used to think that talent beats practice.', 'Talent beats practice'],
  ["I don't think that talent beats practice.", 'Talent beats practice'],
  ['If rents keep rising, and wages stay flat, cities empty.', 'Wages stay flat'],
  ['Good teams do not ship late because testers are slow.', 'Good teams do not ship late'],
  ['Good teams do not ship late because testers are slow.', 'Testers are slow'],
  ['My boss said "Stop; written tests waste precious time" to us.', 'Written tests waste precious time'],
])('does not twist %j into %j', (sentence, twisted) => {
  expect(titleIn(sentence)).not.toBe(twisted);
});
