import fc from 'fast-check';
import { contentWords, keyPhrases } from '../../src/text/key-phrases';
import { detectLanguage } from '../../src/text/language';
import { sentencesOf } from '../../src/text/sentences';

test.each([
  ['I keep a garden because it makes me slow down.', 'en'],
  ['Creo que caminar me ayuda a pensar porque no miro el teléfono.', 'es'],
  ['Ich glaube, dass Pausen wichtiger sind als die Arbeit selbst.', 'de'],
  ['Je pense que la marche est meilleure pour les idées que le bureau.', 'fr'],
  ['Eu acho que caminhar é melhor para as ideias do que ficar em casa.', 'pt'],
  ['Я думаю, что это очень помогает мне работать.', 'ru'],
  ['我觉得散步能帮助思考。', 'zh'],
  ['散歩は考えるのに役立つと思います。', 'ja'],
  ['Kävely auttaa ajattelemaan selkeämmin.', null],
  ['Myslím si, že se to nedá udělat bez dobrého plánu a že je to vidět na každém projektu.', null],
  ['A pak se ukázalo, že to není o penězích, ale o tom, jak se k sobě lidé chovají.', null],
  ['Ha a csapat kicsi, akkor nem kell annyi megbeszélés, de el kell mondani a célt.', null],
  ['Szerintem a jó jegyzet rövid, de van benne egy gondolat.', null],
  ['To nie jest tak, że ja o tym nie wiem, ale nie mam na to czasu.', null],
  ['Cred că este mai bine să lucrezi de acasă, dar nu în fiecare zi.', null],
  ['Crec que és millor caminar perquè no miro el telèfon i penso més.', null],
  ['Jag tror att det är bättre att gå en promenad än att sitta kvar.', null],
  ['Я думаю, що це дуже допомагає мені працювати, але не завжди.', null],
  ['Penso che camminare sia meglio per le idee, perché non guardo il telefono.', 'it'],
  ['Ik denk dat wandelen beter is voor het denken dan stilzitten.', 'nl'],
  ['The café on the corner is where I do my best thinking.', 'en'],
  ['', null],
])('tells the language of %j', (text, language) => {
  expect(detectLanguage(text)).toBe(language);
});

test('ends sentences at stops and line breaks, but not at abbreviations', () => {
  const texts = sentencesOf('Ask Dr. Watson first. Then wait\nNew line. 好的。再见。').map(({ text }) => text);
  expect(texts).toEqual(['Ask Dr. Watson first.', 'Then wait', 'New line.', '好的。', '再见。']);
});

test('sentences are exact slices that leave out only white space', () => {
  const text = fc.array(fc.constantFrom('Word', ' ', '. ', '\n', '\r\n', 'e.g. ', '字。', 'x'.repeat(900)));
  fc.assert(
    fc.property(text, (parts) => {
      const whole = parts.join('');
      const sentences = sentencesOf(whole);
      for (const { text, start } of sentences) expect(whole.startsWith(text, start)).toBe(true);
      expect(sentences.map(({ text }) => text.replace(/\s/g, '')).join('')).toBe(whole.replace(/\s/g, ''));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('content words leave out grammar and padding', () => {
  expect(contentWords('Well, I don’t really think the Compost needs AI.', 'en')).toEqual(['compost', 'ai']);
});

test('the first key phrase is the thing that the text is about', () => {
  const phrases = keyPhrases('I watered daily, but the drip line is what saved us. A drip line never forgets.', 'en');
  expect(phrases[0]).toEqual({ text: 'drip line', namesThing: true });
});
