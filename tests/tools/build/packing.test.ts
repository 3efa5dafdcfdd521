import { build } from 'esbuild';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { gunzipSync } from 'node:zlib';
import { fromBase85 } from '../../../src/search/threads/packed';
import { inlineWorker } from '../../../tools/build/inline-worker';
import { toBase85 } from '../../../tools/build/packed-files';
import { temporaryFolder } from '../../support/temporary-folder';

const RELEASE = { bundle: true, minify: true };

test('any bytes come back from base85, whose text can stand in a string or a comment', () => {
  const bytes = fc.oneof(fc.uint8Array(), fc.uint8Array({ min: 255 }));
  fc.assert(
    fc.property(bytes, (given) => {
      expect(toBase85(given)).not.toMatch(/["\\/\s]/);
      expect([...fromBase85(toBase85(given))]).toEqual([...given]);
    }),
    { seed: 1 },
  );
});

test('two workers get a packed file that ships once', async () => {
  const folder = temporaryFolder();
  const worker = (name: string) => `import bytes from 'gzip:./shared.wasm'; report('${name} é', bytes);`;
  writeFileSync(join(folder, 'shared.wasm'), 'Some bytes');
  writeFileSync(join(folder, 'one.ts'), worker('one'));
  writeFileSync(join(folder, 'two.ts'), worker('two'));
  const contents = `import one from 'worker:./one'; import two from 'worker:./two'; export default [one, two];`;
  const { outputFiles } = await build({
    ...RELEASE,
    stdin: { contents, resolveDir: folder },
    globalName: 'bundle',
    plugins: [inlineWorker(RELEASE)],
    write: false,
  });
  const { text } = outputFiles[0];
  expect(text.match(/\/\*![^/"]+\*\//g)).toHaveLength(3);

  const reports: string[] = [];
  const report = (name: string, bytes: Uint8Array) => reports.push(`${name}: ${gunzipSync(bytes)}`);
  for (const script of runInThisContext(`(() => { ${text}; return bundle.default; })()`)) {
    runInThisContext(`(report) => { ${await (await script()).text()} }`)(report);
  }
  expect(reports).toEqual(['one é: Some bytes', 'two é: Some bytes']);
});
