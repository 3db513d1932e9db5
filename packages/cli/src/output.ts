/** Writing files so that a reader, or a failure, never meets half of one. */
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from './usage-error.ts';

function replaceFile(path: string, content: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new UsageError(`"${path}" is a folder. Name a file`);
  // A pipe or a device must not be replaced by a file.
  if (existing && !existing.isFile()) return writeFileSync(path, content);
  const target = existing ? realpathSync(path) : path;
  const unfinished = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(unfinished, content, { mode: existing?.mode });
    renameSync(unfinished, target);
  } finally {
    if (existsSync(unfinished)) rmSync(unfinished);
  }
}

export function writeAtomically(path: string, content: string): void {
  try {
    replaceFile(path, content);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`Cannot write "${path}": ${(error as Error).message}`, { cause: error });
  }
}
