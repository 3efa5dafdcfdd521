import { DEFAULT_SETTINGS } from '../../src/settings/settings';
import { redacted } from '../../src/ui/device-check/report';

const settings = {
  ...DEFAULT_SETTINGS,
  openaiKeyId: 'mine',
  openaiAddress: 'https://me:pw@quokka.lan:8080/v1',
  atprotoHandle: '@Quokka.example',
};

it.each([
  ['The key sk-quokka is wrong.', 'The key [hidden] is wrong.'],
  ['Incorrect key: sk-qu****kka', 'Incorrect key: [hidden]'],
  ['Nothing answers at https://me:pw@quokka.lan:8080/v1.', 'Nothing answers at [address].'],
  ['Could not reach quokka.lan:8080.', 'Could not reach [hidden]:8080.'],
  ['No account is called quokka.example.', 'No account is called [hidden].'],
  ['“Diary/Quokka.md” was left alone.', '[file] was left alone.'],
  ['There is no model “gemini-pro”.', 'There is no model “gemini-pro”.'],
])('the report shows %j as %j', (message, shown) => {
  expect(redacted(message, settings, () => 'sk-quokka\n')).toBe(shown);
});
