/** The files of the package that the command is part of. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Installation {
  readonly dataFolder: string;
  readonly version: string;
  /** Takes a path from the package's root. */
  readText(path: string): string;
}

export function openInstallation(folder: string): Installation {
  const readText = (path: string): string => readFileSync(join(folder, path), 'utf8');
  const { version } = JSON.parse(readText('package.json')) as { version: string };
  return { dataFolder: join(folder, 'data'), version, readText };
}
