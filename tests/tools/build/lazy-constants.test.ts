import { build } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { lazyConstants } from '../../../tools/build/lazy-constants';
import { temporaryFolder } from '../../support/temporary-folder';

type Run = (module: object, note: (name: string) => string) => void;

/** Builds `src/main.js` and evaluates it. The files can call `note`, whose arguments gather in `made`. */
async function evaluated(files: Record<string, string>): Promise<{ made: string[]; run: () => unknown; code: string }> {
  const folder = temporaryFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const outfile = join(folder, 'main.js');
  const options = { absWorkingDir: folder, entryPoints: ['src/main.js'], outfile, bundle: true, minify: true };
  await build({ ...options, format: 'cjs', logLevel: 'silent', plugins: [lazyConstants] });
  const code = readFileSync(outfile, 'utf8');
  const made: string[] = [];
  const module = { exports: { run: (): unknown => undefined } };
  (runInThisContext(`(module, note) => {${code}}`) as Run)(module, (name) => (made.push(name), name));
  return { made, run: module.exports.run, code };
}

test('our constants are made once, when first read, and a library’s at once', async () => {
  const { made, run } = await evaluated({
    'library/index.js': `export const THEIRS = note('theirs');`,
    'src/shared.js': `export const SHARED = note('shared');`,
    'src/later.js': `export { SHARED } from './shared';`,
    'src/main.js': `
      import { THEIRS } from '../library';
      import { SHARED } from './shared';
      const OURS = [note('ours'), SHARED];
      export const run = async () => [THEIRS, ...OURS, (await import('./later')).SHARED];`,
  });
  expect(made).toEqual(['theirs']);
  expect(await run()).toEqual(['theirs', 'ours', 'shared', 'shared']);
  await run();
  expect(made).toEqual(['theirs', 'ours', 'shared']);
});

test('variables, classes, properties and inner names mean what they did', async () => {
  const { run } = await evaluated({
    'src/later.js': `let turn = [0]; export const next = () => (turn = [turn[0] + 1])[0];`,
    'src/main.js': `
      let count = -1, last = null;
      const list = [1];
      class Base { list = list; }
      class Box extends Base { static of = () => new Box(); }
      const inner = (list) => list;
      export async function run() {
        const { next } = await import('./later');
        const { list: taken } = Box.of();
        list.push(2);
        count++;
        last ??= 'set';
        return [count, last, { list }, taken, inner(3), new Box() instanceof Base, next(), next()];
      }`,
  });
  expect(await run()).toEqual([0, 'set', { list: [1, 2] }, [1, 2], 3, true, 1, 2]);
});

test('a constant’s pattern is no literal, and matches as one', async () => {
  const { run, code } = await evaluated({
    'src/main.js': String.raw`const WORD = /["\/]\p{Lu}+/gu; export const run = () => 'a "ÉT /B c'.match(WORD);`,
  });
  expect(run()).toEqual(['"ÉT', '/B']);
  expect(code).not.toContain('/gu');
});

test('a variable that is written by destructuring fails the build', async () => {
  const files = { 'src/main.js': 'let list = []; export const run = () => ([list] = [list]);' };
  await expect(evaluated(files)).rejects.toThrow('Invalid assignment target');
});
