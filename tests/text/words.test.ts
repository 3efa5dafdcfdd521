import { locateWords, wordsOf } from '../../src/text/words';

test.each([
  ['Parkinson’s law, well-known', ['parkinson', 's', 'law', 'well', 'known']],
  ['Éléments'.normalize('NFC'), ['éléments']],
  ['Éléments'.normalize('NFD'), ['éléments']],
  ['Заметки о ёлке', ['заметки', 'о', 'ёлке']],
  ['हिन्दी भाषा', ['हिन्दी', 'भाषा']],
  ['ＡＢＣ ﬁne 🙂', ['abc', 'fine']],
  ['用Obsidian写笔记', ['用', 'obsidian', '写', '笔记']],
])('finds the words of %s', (text, words) => {
  expect(wordsOf(text)).toEqual(words);
});

test('says where each word was written', () => {
  const text = `${'Été'.normalize('NFD')}, 我喜欢笔记`;
  const written = locateWords(text).map(({ from, to }) => text.slice(from, to));
  expect(written).toEqual(['Été'.normalize('NFD'), '我', '喜欢', '笔记']);
});

test('cuts no word in a long run without spaces', () => {
  expect(new Set(wordsOf('我喜欢笔记'.repeat(999).slice(1)))).toEqual(new Set(['我', '喜欢', '笔记']));
});
