// Holds the stand-in host and the plugin's own reading against what the real app made of some notes. The recordings are
// the JSON files of the Tasks plugin's tests (obsidian-tasks-group/obsidian-tasks, MIT).
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CachedMetadata } from 'obsidian';
import { readList, readScalar, splitFrontmatter, writtenProperties } from '../../src/markdown/frontmatter';
import { linksIn } from '../../src/markdown/links';
import { regionsOf } from '../../src/markdown/regions';
import { frontmatterTags, tagsOf } from '../../src/markdown/tags';
import { getAllTags, parseFrontMatterTags, parseNote } from '../host/page/vault/parse-note';
import { linkedFile } from '../host/page/vault/paths';
import { runCommand } from '../scripts/command-line';

interface Recording {
  readonly filePath: string;
  readonly fileContents: string;
  readonly cachedMetadata: CachedMetadata;
  readonly getAllTags: string[];
  readonly parseFrontMatterTags: string[] | null;
  readonly resolveLinkToPath: Record<string, string | null>;
}

/** By what is compared: our answer, and the app's. */
type Answers = Record<string, readonly [ours: unknown, real: unknown]>;

/** The host keeps no `sections` or `listItems`, which the plugin never asks for. */
const CACHE_PARTS = [
  'frontmatter',
  'frontmatterPosition',
  'frontmatterLinks',
  'links',
  'embeds',
  'tags',
  'headings',
  'blocks',
] as const;

function hostAnswers(real: Recording, paths: readonly string[]): Answers {
  const cache = parseNote(real.fileContents);
  const files = paths.map((path) => ({ path }));
  const resolve = (link: string): string | null => {
    const [linkpath] = link.split('#');
    return linkpath ? (linkedFile(linkpath, real.filePath, files)?.path ?? null) : real.filePath;
  };
  return {
    ...Object.fromEntries(CACHE_PARTS.map((part) => [part, [cache[part], real.cachedMetadata[part]]])),
    getAllTags: [getAllTags(cache), real.getAllTags],
    parseFrontMatterTags: [parseFrontMatterTags(cache.frontmatter), real.parseFrontMatterTags],
    resolution: [Object.keys(real.resolveLinkToPath).map(resolve), Object.values(real.resolveLinkToPath)],
  };
}

function pluginAnswers({ fileContents: text, cachedMetadata: cache, ...real }: Recording): Answers {
  const names = (tags: string[] | null): string[] => [...new Set(tags?.map((tag) => tag.slice(1)))];
  const links = (embeds: boolean): unknown[] =>
    linksIn(text)
      .filter(({ embed, external }) => embed === embeds && !external)
      .map(({ linkpath, subpath, start, end }) => [linkpath + subpath, start, end]);
  const realLinks = (found: CachedMetadata['links'] = []): unknown[] =>
    found.map(({ link, position }) => [link, position.start.offset, position.end.offset]);
  const headings = regionsOf(text).filter(({ kind }) => kind === 'heading');
  const properties = Object.entries(cache.frontmatter ?? {});
  return {
    tags: [tagsOf(text), names(real.getAllTags)],
    frontmatterTags: [frontmatterTags(text), names(real.parseFrontMatterTags)],
    links: [links(false), realLinks(cache.links)],
    embeds: [links(true), realLinks(cache.embeds)],
    headings: [headings.map(({ start }) => start), (cache.headings ?? []).map(({ position }) => position.start.offset)],
    frontmatter: [Boolean(splitFrontmatter(text).yaml), Boolean(cache.frontmatterPosition)],
    keys: [[...writtenProperties(text).keys()].sort(), properties.map(([key]) => key.toLowerCase()).sort()],
    ...Object.fromEntries(properties.flatMap(([key, value]) => propertyAnswers(text, key, value))),
  };
}

/** The plugin reads texts, without their last line break, and lists of texts. It never reads a nested value. */
function propertyAnswers(text: string, key: string, value: unknown): [string, Answers[string]][] {
  const name = `property ${key}`;
  if ([value].flat().some((item) => item && typeof item === 'object')) return [];
  if (!Array.isArray(value))
    return [[name, [readScalar(text, key), value === null ? null : String(value).replace(/\n$/, '')]]];
  return [[name, [readList(text, key), value.filter((item) => item !== null).map(String)]]];
}

function agrees(reader: string, path: string, answers: Answers): boolean {
  const wrong = Object.entries(answers).filter(([, [ours, real]]) => !isDeepStrictEqual(ours, real));
  for (const [what, [ours, real]] of wrong) {
    console.log(`${reader}, ${path}, ${what}\n  ours: ${JSON.stringify(ours)}\n  real: ${JSON.stringify(real)}`);
  }
  return wrong.length === 0;
}

runCommand(async () => {
  const folder = process.argv[2];
  const files = folder
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'))
    : [];
  if (!folder || files.length === 0)
    throw new Error('Name a folder of unpacked recordings: npm run check:metadata -- <folder>');
  const recordings = files.map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as Recording);
  const paths = recordings.flatMap(({ filePath, resolveLinkToPath }) => [
    filePath,
    ...Object.values(resolveLinkToPath),
  ]);
  const vault = [...new Set(paths)].filter((path) => path !== null);
  const readers = { 'The stand-in host': (real: Recording) => hostAnswers(real, vault), 'The plugin': pluginAnswers };
  for (const [reader, answersFor] of Object.entries(readers)) {
    const { length } = recordings.filter((real) => agrees(reader, real.filePath, answersFor(real)));
    console.log(`${reader} agrees with the app on ${length} of ${recordings.length} notes.`);
    if (length < recordings.length) process.exitCode = 1;
  }
});
