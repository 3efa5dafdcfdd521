import { shownStrength } from '../../src/linking/evidence';
import { linkMentions } from '../../src/linking/mentions';
import { proposalsFor, surveyOf, withProposals } from '../../src/linking/proposals';
import type { Match } from '../../src/search/search';
import { matchFor, wikilinks } from '../support/link-styles';

const mentionsOf = (name: string, telling = true) => [{ path: `${name}.md`, name, telling }];
const proposed = (text: string, name: string, matches: Match[] = [], telling = true) =>
  proposalsFor(surveyOf('Me.md', text, { matches, mentions: mentionsOf(name, telling) }, wikilinks));

describe('a title of one word', () => {
  it.each([
    ['Time', 'I bake from time to time.'],
    ['Time', 'Fold the dough 3 times.'],
    ['Time', 'Wait. Time does the rest.'],
    ['Time', '- Time the bake'],
    ['Time', 'She reads the Time Traveller books.'],
    ['Time', 'The shop keeps Summer Time all year.'],
    ['Writing', 'They will not say so in writing.'],
  ])('%s is neither ticked nor linked unasked in %j, but can be ticked', (name, text) => {
    const proposals = proposed(text, name, [matchFor(name, { confident: true })]);
    expect(proposals).toMatchObject([{ kind: 'in-place', recommended: false }]);
    expect(linkMentions(text, 'Me.md', mentionsOf(name), wikilinks)).toBe(text);
    expect(withProposals(text, 'Me.md', proposals, wikilinks)).toContain(`[[${name}`);
  });

  it.each([
    ['Rust', 'No rust grows on code in Rust.', 'No rust grows on code in [[Rust]].'],
    ['SQLite', 'SQLite is enough.', '[[SQLite]] is enough.'],
    ['Wild yeast', 'Feed the wild yeast.', 'Feed the [[Wild yeast|wild yeast]].'],
  ])('%s is linked where it reads as a name', (name, text, linked) => {
    expect(proposed(text, name)).toMatchObject([{ recommended: true }]);
    expect(linkMentions(text, 'Me.md', mentionsOf(name), wikilinks)).toBe(linked);
  });

  it.each([true, false])('is ticked in a note that is much alike only if the word is telling: %s', (telling) => {
    const alike = matchFor('Gluten', { confident: true, strength: 'strong' });
    expect(proposed('Knead for gluten.', 'Gluten', [alike], telling)).toMatchObject([{ recommended: telling }]);
  });
});

test('no strength is shown above that of an earlier match, or above its own', () => {
  const strengths = ['strong', 'good', 'strong', 'weak', 'good'] as const;
  const all = strengths.map((strength, n) => matchFor(`N${n}`, { strength }));
  expect(all.map((match) => shownStrength(match, all))).toEqual(['strong', 'good', 'good', 'weak', 'weak']);
});
