/** Build steps that are skipped while their inputs are unchanged and their outputs are in place. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inRoot } from '../lib/paths.ts';

/** Contents by path from the project's root. */
export type Files = Map<string, string>;

interface Stamp {
  inputs: string;
  files: string[];
}

export function hash(...parts: (string | Uint8Array)[]): string {
  const digest = createHash('sha256');
  for (const part of parts) digest.update(part).update('\0');
  return digest.digest('hex').slice(0, 24);
}

function writeIfChanged(file: string, content: string): void {
  if (existsSync(file) && readFileSync(file, 'utf8') === content) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Runs `produce` unless `inputs` is the hash of the last run, and removes what that run alone wrote. */
export async function runStep(name: string, inputs: string, produce: () => Files | Promise<Files>): Promise<void> {
  const stampFile = inRoot('.stamps', `${name.replaceAll(' ', '-')}.json`);
  const previous = existsSync(stampFile) ? (JSON.parse(readFileSync(stampFile, 'utf8')) as Stamp) : undefined;
  if (previous?.inputs === inputs && previous.files.every((file) => existsSync(inRoot(file)))) {
    console.error(`  ${name}: unchanged`);
    return;
  }
  const started = performance.now();
  const files = await produce();
  // Until all is written, the stamp matches no inputs, so an interrupted run is done again.
  writeIfChanged(stampFile, JSON.stringify({ inputs: '', files: previous?.files ?? [] }));
  for (const file of previous?.files ?? []) {
    if (!files.has(file)) rmSync(inRoot(file), { force: true });
  }
  for (const [file, content] of files) writeIfChanged(inRoot(file), content);
  writeIfChanged(stampFile, JSON.stringify({ inputs, files: [...files.keys()] }));
  console.error(`  ${name}: ${files.size} files in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}
