import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../../src/text/messages';

/** Runs a command. A failure is one line on standard error and a non-zero exit. */
export function runCommand(command: (given: string[]) => void | Promise<void>): void {
  Promise.resolve(process.argv.slice(2))
    .then(command)
    .catch((error: unknown) => {
      console.error(messageOf(error).trim().split('\n')[0]);
      process.exitCode = 1;
    });
}

/** npm runs a script in the project's folder, and names the one where it was typed. */
export function typedIn(): string {
  return process.env.INIT_CWD ?? process.cwd();
}

export function folderAt(path: string, base: string): string {
  const folder = resolve(base, path);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`There is no folder at ${folder}.`);
  return folder;
}
