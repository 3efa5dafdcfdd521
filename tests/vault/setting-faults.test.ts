import { exclusionsWarning, folderFault } from '../../src/vault/exclusion-rules';

test.each(['a:b?', 'Ideas/#1', '.hidden', '../Out', 'Ideas./New', 'aux'])('the folder %j is refused', (folder) => {
  expect(folderFault(folder)).toMatch(/^Not saved/);
});

test.each(['', '/', 'Zettels ', './Ideas/2024.1/', '卡片', 'Console'])('the folder %j is accepted', (folder) => {
  expect(folderFault(folder)).toBeUndefined();
});

test.each(['/[bad/', 'Journal\n /[bad/i ', 'Journal, /[bad/, /fine/'])(
  'the broken pattern in %j is named',
  (setting) => {
    expect(exclusionsWarning(setting)).toMatch(/^\/\[bad\/ is not a valid pattern[^/]*$/);
  },
);

test('sound exclusions get no warning', () => {
  expect(exclusionsWarning('Journal\n#private\n/^a{1,2}/b/\n[[Note]]\nOld (2019/')).toBe('');
});
