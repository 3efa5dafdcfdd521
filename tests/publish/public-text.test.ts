import fc from 'fast-check';
import { linkTargets } from '../../src/publish/public-notes';
import { publicText } from '../../src/publish/public-text';
import { reasonCheck } from '../../src/publish/reasons';
import { withdraw } from '../../src/publish/relinks';
import { piecesOf } from '../../src/publish/rich-text';
import { publicTitle } from '../../src/publish/survey';
import { notesOf } from './device';

const TIDES = 'at://did:plc:aaaaaaaaaaaaaaaaaaaaaaaa/com.ponderants.node/3mtides';
const notes = notesOf({
  'Note.md': '',
  'Tides.md': '',
  'Quokka plan.md': '',
  'Diary.md': '---\naliases: [Quokka days]\n---\n',
  '秘密计划.md': '',
});
const find = linkTargets(notes, 'Note.md', new Map([['Tides.md', { uri: TIDES, title: 'Tides' }]]));
const shown = 'The moon pulls the sea twice a day.';
const givesAway = reasonCheck(notes.paths().map(notes.titleAt), () => ({
  shown,
  whole: `${shown}\n> [!quote]\n> I saw a quokka on the shore.`,
}));
const textOf = (note: string) => publicText(note, find, givesAway);

const PRIVATE = {
  'a comment': 'Text %%quokka%% here.',
  'a comment of several paragraphs': '%%\nquokka\n\n```\nquokka\n```\n%%',
  'an HTML comment': 'Text <!-- quokka --> here.',
  'a comment inside a label': '[a %%quokka%% b](https://example.org)',
  'a comment against an address': 'https://example.org%%quokka%%',
  'a comment in maths': '$$\nx %%quokka%%\n$$',
  'a comment in indented text': '\t%%quokka%%',
  'a template tag': '<% quokka() %>',
  'a link': 'See [[Quokka plan]].',
  'a link to a missing note': 'See [[Quokka to come]].',
  'a link to a heading': 'See [[Tides#Quokka]] and [[Diary#Quokka|this]].',
  'a label that repeats the title': 'See [[Quokka plan|my quokka idea]].',
  'a label that is an alias': 'See [[Diary|quokka days]].',
  'a Markdown link': 'See [Quokka plan](Quokka%20plan.md) and [this](Quokka%20plan.md "quokka").',
  'a Markdown link across lines': 'See [two\nlines](Quokka%20plan.md).',
  'a link in a heading': '## On [[Quokka plan]]',
  'a link in a table': '| [[Quokka plan\\|quokka]] | b |',
  'a link in indented text': '\t[[Quokka plan]]',
  'a link in code': '`[[Quokka plan]]`\n\n```\n[[Quokka plan]] obsidian://open?file=quokka\n```',
  'an escaped link': '\\[\\[Quokka plan\\]\\]',
  'a link definition': '[ref]: Quokka%20plan.md',
  'an Obsidian address': '[Quokka plan](obsidian://open?vault=v&file=Quokka%20plan) obsidian://open?file=quokka',
  'a file address': '[here](file:///home/quokka/a.pdf) <file:///quokka> file:///quokka',
  'an HTML link': '<a class="internal-link" href="Quokka plan">Quokka plan</a> <img src="quokka.png">',
  'hidden HTML': '<div hidden><div>a</div>quokka</div> <span style="display: none">quokka</span>',
  'a password in an address': 'https://me:quokka@example.org/ [x](https://me:quokka@example.org/)',
  embeds: '![[Quokka plan]] ![quokka](quokka.png) [![quokka](quokka.png)](https://example.org)',
  'a source quote': '> [!quote]- In my words\n> quokka\n>\n> quokka [[Diary#^a1|↗]]\nquokka',
  'a nested source quote': '> [!note]\n> > [!QUOTE]\n> > quokka',
  'a source quote in a numbered list': '1. > [!quote]\n   > quokka',
  'a source quote that holds a comment and code': '> [!quote]\n%%a%%\n> ```\n> quokka\n> ```\n> quokka',
  'a Related line': '## Related\n- [[Diary]] (supports): quokka\n  quokka\n  - quokka\n- [[Tides]] (extends): fine',
  'a Related line whose reason links a private note': '## Related\n- [[Tides]] (extends): quokka, as in [[Diary]]',
  'a reason that names a private note': '## Related\n- [[Tides]] (extends): like the quokka plan.',
  'a reason that quotes a private title': '- [[Tides]] (related): quokka, by way of “Diary”.',
  'a reason that is a quotation': '## Related\n- [[Tides]] (related): “A quokka swims.”',
  'a reason that is a quotation in Chinese': '- [[Tides]]: 「quokka」',
  'a reason that copies the private part of a public note': '- [[Tides]] (extends): it saw a quokka on the shore too.',
  'a Related line about an embed': '## Related\n- ![[Diary]] (supports): quokka',
  'a Related line about an Obsidian address': '## Related\n- [it](obsidian://open?file=Diary) (supports): quokka',
  'a Related line under a subheading': '## Related\n### Against\n- [[Diary]] doubts the quokka',
  'a Related line under another heading': '## See also\n- [[Diary|it]] (supports): quokka',
  'inline fields': 'client:: quokka\n- [ ] due::quokka\nText [who:: [[Diary]] quokka] and (mood:: quokka).',
  'a block id': 'Text ^quokka',
  'a query': '```dataview\nLIST FROM "quokka"\n```\n\nIt is `= this.quokka`.',
};

describe('the public text of a note', () => {
  it('keeps a reason that repeats only what is public', () => {
    expect(textOf('- [[Tides]] (supports): the moon pulls the sea twice.').body).toContain('pulls the sea twice.');
  });

  it.each(Object.entries(PRIVATE))('gives nothing away through %s', (_, markdown) => {
    const text = textOf(`---\nsource: quokka\n---\nBefore.\n\n${markdown}\n\n# After`);
    expect(JSON.stringify(text)).not.toMatch(/quokka/i);
    expect(text.body).toMatch(/^Before\.\n[^]*# After$/);
  });

  it('gives nothing away through any mixture of them, however the file is saved', () => {
    const parts = fc.array(fc.constantFrom(...Object.values(PRIVATE), 'Plain [[Tides]].'), { maxLength: 6 });
    const property = fc.property(parts, fc.constantFrom('\n', '\n\n'), fc.boolean(), (chosen, gap, windows) => {
      const note = `---\na: [quokka\n---\n${chosen.join(gap)}`;
      const saved = windows ? `\uFEFF${note.replaceAll('\n', '\r\n')}` : note;
      expect(JSON.stringify(textOf(saved))).not.toMatch(/quokka/i);
    });
    fc.assert(property, { seed: 7, numRuns: 2000 });
  });

  it('leaves out properties that a blank line has pushed into the text', () => {
    expect(textOf('\n---\nclient: quokka\n---\nText.').body).toBe('Text.');
  });

  it('leaves out all that follows a comment that is never closed', () => {
    expect(textOf('Public. %% quokka\n\nquokka').body).toBe('Public. ');
  });

  it('keeps prose, lists, code, maths and ordinary quotes as written', () => {
    const note = [
      '# Title\n\nSome **bold** text, #tag, $a^2$ and `%%` in std::vector.\n\n- one\n\t- two\n\n> A saying.',
      '```bash\nif [[ -f x ]]; then echo "%% a:: b"; fi\n```',
    ].join('\n\n');
    expect(textOf(note).body).toBe(note);
  });

  it('keeps the label of a private link when it is the author’s own prose', () => {
    expect(textOf('I like [[Quokka plan|this idea]] and [[Diary]].').body).toBe('I like this idea and […].');
    expect(textOf('[[秘密计划|我的计划]]').body).toBe('[…]');
  });

  it('ends the Related section at the next heading of its rank', () => {
    expect(textOf('## Related\n- [[Diary]]\n## Next\nSee [[Diary]] too.').body).toBe('## Next\nSee […] too.');
  });

  it('drops the Related heading with its last line', () => {
    expect(textOf('Text.\n\n## Related\n- [[Diary]] (related): why\n').body).toBe('Text.');
  });

  it('counts the offsets of web links in bytes of UTF-8', () => {
    const { body, facets } = textOf('🌊 潮 [café](https://example.org/é), then https://example.com/a.');
    const linked = facets.map(({ index, features }) => [
      Buffer.from(body).subarray(index.byteStart, index.byteEnd).toString(),
      features[0].uri,
    ]);
    expect(linked).toEqual([
      ['café', 'https://example.org/%C3%A9'],
      ['https://example.com/a', 'https://example.com/a'],
    ]);
  });

  it('is titled by an alias only when the file name was made from it', () => {
    expect(publicTitle('Z/Why - A-B.md', '---\naliases: [Quokka, "Why: A/B?"]\n---\n')).toBe('Why: A/B?');
    expect(publicTitle('Z/Tides.md', '---\naliases: [Quokka]\n---\n')).toBe('Tides');
  });
});

describe('withdrawing a note from a record', () => {
  const note = '🌊 [[Tides]] turn, says [NOAA](https://example.org).\n\n## Related\n- [[Tides]] (supports): the moon';
  const record = { title: 'Note', ...textOf(note), links: [TIDES], theme: 'sea' };

  it('takes out its name, Related line and link, and keeps web links and unknown fields', () => {
    const rest = withdraw(record, (uri) => uri === TIDES);
    expect(rest).toMatchObject({ body: '🌊 […] turn, says NOAA.', links: [], mentions: [], theme: 'sea' });
    expect(piecesOf(rest).find(({ features }) => features)?.text).toBe('NOAA');
  });

  it('finds the name after another app has shifted the text', () => {
    const { body } = withdraw({ ...record, body: `Edited. ${record.body}` }, (uri) => uri === TIDES);
    expect(body).toBe('Edited. 🌊 […] turn, says NOAA.');
  });
});
