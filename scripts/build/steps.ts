/** Build steps, which are skipped while their code, the files that they read and those that they wrote are unchanged. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize } from 'node:v8';
import { build } from 'esbuild';
import { inRoot, ROOT } from '../lib/paths.ts';
import { execute, scratchPath } from '../lib/processes.ts';
import { areUnchanged, fingerprint, type Fingerprints } from './inputs.ts';

/** Contents by path from the project's root. */
export type Files = Map<string, string>;

export interface Step {
  readonly name: string;
  /** Its path, and the name of its function that gives `Files`, or a slicer's output. */
  readonly module: string;
  readonly exported: string;
  /** Where what it has read and written is recorded. */
  readonly stamp: string;
  /** A folder that keeps the outcomes of earlier versions of its code, which makes switching branches cheap. */
  readonly cache?: string;
}

export interface Outcome {
  readonly inputs: Fingerprints;
  readonly files: Files;
}

interface Stamp {
  readonly code: string;
  readonly inputs: Fingerprints;
  readonly outputs: Fingerprints;
}

const RUNNER = 'scripts/build/run-step.ts';

export function hash(...parts: (string | Uint8Array)[]): string {
  const digest = createHash('sha256');
  for (const part of parts) digest.update(part).update('\0');
  return digest.digest('hex').slice(0, 24);
}

/** Covers a module with all that it imports, but for comments. An npm package counts by its package.json. */
async function hashCode(module: string): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [RUNNER, module],
    outdir: 'unwritten',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    minifyWhitespace: true,
    write: false,
    metafile: true,
  });
  const manifests = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports.filter(({ path }) => !path.startsWith('node:')))
    .map(({ path }) => readFileSync(inRoot('node_modules', /^(@[^/]+\/)?[^/]+/.exec(path)![0], 'package.json')));
  return hash(...outputFiles.map(({ text }) => text), ...manifests);
}

/** A step has a process of its own, so that all which that process reads is its input. */
async function produce({ name, module, exported, cache }: Step, code: string): Promise<Outcome> {
  const file = cache ? inRoot(cache, `${name}-${code}`) : scratchPath(name);
  const cached = existsSync(file) && (deserialize(readFileSync(file)) as Outcome);
  if (cached && areUnchanged(cached.inputs)) return cached;
  if (cache) console.error(`  ${name}: running`);
  mkdirSync(dirname(file), { recursive: true });
  const args = ['--import=tsx', RUNNER, module, exported, file];
  const { status } = await execute(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`The step "${name}" failed; its error is above.`);
  return deserialize(readFileSync(file)) as Outcome;
}

function writeIfChanged(file: string, content: string): void {
  if (existsSync(file) && readFileSync(file, 'utf8') === content) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Gives the paths of the step's files. */
export async function runStep(step: Step): Promise<string[]> {
  const stampFile = inRoot(step.stamp);
  const previous = existsSync(stampFile) ? (JSON.parse(readFileSync(stampFile, 'utf8')) as Stamp) : undefined;
  const code = await hashCode(step.module);
  if (previous?.code === code && areUnchanged(previous.inputs) && areUnchanged(previous.outputs)) {
    console.error(`  ${step.name}: unchanged`);
    return Object.keys(previous.outputs);
  }
  const started = performance.now();
  const { inputs, files } = await produce(step, code);
  for (const [file, content] of files) writeIfChanged(inRoot(file), content);
  const outputs = Object.fromEntries([...files.keys()].map((file) => [file, fingerprint(file)]));
  writeIfChanged(`${stampFile}.new`, JSON.stringify({ code, inputs, outputs } satisfies Stamp));
  renameSync(`${stampFile}.new`, stampFile);
  console.error(`  ${step.name}: ${files.size} files in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  return [...files.keys()];
}
