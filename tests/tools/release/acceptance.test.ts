import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../../manifest.json';
import { css, isLacking } from '../../../tools/lint/old-ios.cjs';
import { ROOT } from '../../../tools/places';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const styles = read('styles.css').replace(/\/\*[^]*?\*\//g, '');
const namesIn = (text: string, pattern: RegExp) => [...new Set([...text.matchAll(pattern)].map(([, name]) => name))];

/** ESLint holds its rules for code. These are the rest of what it counts as errors. */
describe('the directory’s review finds no error in', () => {
  it('the manifest', () => {
    const { id, name, version, minAppVersion, description, author, isDesktopOnly } = manifest;
    expect(`${id} ${name}`).not.toMatch(/obsidian|plugin/i);
    for (const number of [version, minAppVersion]) expect(number).toMatch(/^(?!0\.0\.0)\d+\.\d+\.\d+$/);
    expect(description).toMatch(/^(?!.*obsidian).{10,249}[.!?]$/i);
    expect(author).not.toMatch(/@|https?:/);
    expect(isDesktopOnly).toBe(false);
  });

  it('the README and the licence', () => {
    expect(read('README.md').split('\n')[0]).toBe(`# ${manifest.name}`);
    expect(existsSync(join(ROOT, 'LICENSE'))).toBe(true);
  });

  it('the styles and the bundle', () => {
    expect(namesIn(styles, /url\(\s*["']?(?!data:)(\w+:)/g)).toEqual([]);
    expect(namesIn(read('main.js'), /(rejectUnauthorized|sendBeacon)/g)).toEqual([]);
  });
});

describe('the oldest supported iOS', () => {
  /** Without these a page only looks or scrolls a little differently. */
  const DISPENSABLE = ['resize', 'field-sizing', 'overflow-anchor'];

  it('knows the properties, selectors, functions and rules of the styles', () => {
    const lacking = (pattern: RegExp, features: object) =>
      namesIn(styles, pattern).filter((name) => isLacking(features[name]));
    const unknown = [
      ...lacking(/^\s*([a-z][a-z-]*):\s/gm, css.properties),
      ...lacking(/:([a-z][a-z-]*)/g, css.selectors),
      ...lacking(/([a-z][a-z-]*)\(/g, { ...css.types, ...css.types.color }),
      ...lacking(/@([a-z-]+)/g, css['at-rules']),
      ...namesIn(styles, /^\s*(&)/gm),
    ];
    expect(unknown.filter((name) => !DISPENSABLE.includes(name) && !styles.includes(`-webkit-${name}:`))).toEqual([]);
  });

  it('has its gaps reported by ESLint, as the review has its rules', () => {
    const input = `export const used = [URL.canParse(''), new Blob().bytes(), requestIdleCallback(() => 1), /(?<=a)b/];
      export const fine = ['any' in AbortSignal && AbortSignal.any([]), new Response().json()];`;
    const flags = ['--stdin', '--stdin-filename', 'src/main.ts', '--format', 'json'];
    const { stdout } = spawnSync(process.execPath, ['node_modules/eslint/bin/eslint.js', ...flags], {
      cwd: ROOT,
      input,
    });
    const found = JSON.parse(String(stdout))[0].messages.map(({ ruleId, line }) => `${line} ${ruleId}`);
    expect(found).toEqual(['1 local/ios', '1 local/ios', '1 local/ios', '1 obsidianmd/regex-lookbehind']);
  });
});
