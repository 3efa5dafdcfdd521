import { readFileSync } from 'node:fs';
import * as z from 'zod/mini';
import { Ledger } from '../../src/publish/ledger';
import { COLLECTION, recordSchema, storedFrom } from '../../src/publish/record';
import { withdraw } from '../../src/publish/relinks';
import { piecesOf } from '../../src/publish/rich-text';

const json = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const lexicon = json('src/publish/com.ponderants.node.json');
const sample = json('tests/fixtures/published-record/v1.json');

/** What a lexicon and a JSON Schema can both say. */
function shapeOf(node) {
  if (node.type === 'ref') return shapeOf(lexicon.defs[node.ref.slice(1)]);
  const { type, minimum, minLength, maxLength, required = [], items, properties = {} } = node;
  const fields = Object.entries(properties).map(([name, field]) => [name, shapeOf(field)]);
  return {
    ...{ type, minimum, minLength, maxLength },
    required: [...required].sort(),
    items: items && shapeOf(items),
    fields: Object.fromEntries(fields),
  };
}

describe('the published record', () => {
  it('has a lexicon that agrees with its schema', () => {
    expect(lexicon.id).toBe(COLLECTION);
    expect(shapeOf(lexicon.defs.main.record)).toEqual(shapeOf(z.toJSONSchema(recordSchema)));
  });

  it('is held to the lexicon’s string formats', () => {
    const { links, createdAt } = lexicon.defs.main.record.properties;
    expect([links.items.format, createdAt.format]).toEqual(['at-uri', 'datetime']);
    expect(recordSchema.safeParse({ ...sample, links: ['https://example.org'] }).success).toBe(false);
    expect(recordSchema.safeParse({ ...sample, createdAt: 'yesterday' }).success).toBe(false);
  });

  it('opens in version 1', () => {
    const { record, newer } = storedFrom('uri', 'cid', sample);
    expect(newer).toBe(false);
    const linked = piecesOf(record!).filter(({ features, mention }) => features ?? mention);
    expect(linked.map(({ text }) => text)).toEqual(['Tides', 'marées', 'Tides']);
    expect(withdraw(record!, () => true).body).toBe('The moon pulls the […]: see marées.');
  });

  it('is shown whole even when its facets overlap, overrun or split a character', () => {
    const facet = (byteStart: number, byteEnd: number) => ({ index: { byteStart, byteEnd }, features: [] });
    const pieces = piecesOf({
      title: 't',
      body: 'aéb c',
      facets: [facet(0, 2), facet(1, 4), facet(3, 5), facet(5, 99)],
    });
    expect(pieces.map(({ text }) => text)).toEqual(['a', 'éb', ' c']);
  });
});

describe('the ledger', () => {
  it('opens in version 1, and is saved in the same form', async () => {
    const data = json('tests/fixtures/publish-ledger/v1.json');
    const write = jest.fn();
    const ledger = new Ledger({ read: () => data, write });
    const uri = ledger.uriAt('Tides.md')!;
    expect(uri).toBe(sample.links[0]);
    await Promise.resolve(ledger.update(uri, {}));
    expect(write.mock.calls).toEqual([[data]]);
  });

  it('leaves a newer version as it is', async () => {
    const write = jest.fn();
    const ledger = new Ledger({ read: () => ({ version: 2 }), write });
    await Promise.resolve(ledger.update('uri', { path: 'A.md' }));
    expect(write).not.toHaveBeenCalled();
  });

  it('starts afresh when it is damaged', () => {
    expect(new Ledger({ read: () => ({ version: 1, records: 7 }), write: () => {} }).entries.size).toBe(0);
  });
});
