import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const sourcesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => posix.join(folder, path.replaceAll('\\', '/')));
const found = (path: string, pattern: RegExp) =>
  [...readFileSync(path, 'utf8').matchAll(pattern)].map(([, one]) => one);

test('no import leads back to its own file, even one of types', () => {
  const paths = [...sourcesIn('src'), ...sourcesIn('tools/host')];
  const targetsOf = (path: string) => found(path, /from '(\.[^']*)'/g).map((to) => posix.join(path, '..', `${to}.ts`));
  const left = new Map(paths.map((path) => [path, targetsOf(path)]));
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    for (const [path, targets] of left) {
      const isImported = [...left.values()].some((others) => others.includes(path));
      if (!isImported || !targets.some((target) => left.has(target))) left.delete(path);
    }
  }
  expect([...left.keys()]).toEqual([]);
});

test('no exported name means two things', () => {
  const exported = /^export (?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm;
  const names = sourcesIn('src').flatMap((path) => [...new Set(found(path, exported))]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
