/** From outcomes by mode to results by file, judged against the expected failures. */
import { readFileSync } from 'node:fs';
import { inRoot } from '../scripts/lib/paths.ts';
import type { EngineName } from '../tests/engines/engines.ts';
import type { Outcome } from './suite.ts';

/** A file passes when it passes in all of its modes. */
export type Result = Omit<Outcome, 'strict'>;

interface ExpectedFailures {
  readonly reason: string;
  readonly files: readonly string[];
}

function readExpectedGroups(engine: EngineName): ExpectedFailures[] {
  const path = inRoot(`test262/expected-failures/${engine}.json`);
  const groups = JSON.parse(readFileSync(path, 'utf8')) as ExpectedFailures[];
  if (groups.some((group) => !group.reason)) throw new Error(`Every group of files in ${path} needs a reason`);
  return groups;
}

export function readExpectedFailures(engine: EngineName): Set<string> {
  return new Set(readExpectedGroups(engine).flatMap((group) => group.files));
}

export function toResults(files: readonly string[], outcomes: readonly Outcome[]): Result[] {
  return files.map((file): Result => {
    const modes = outcomes.filter((outcome) => outcome.file === file);
    if (modes.length === 0) return { file, status: 'failed', message: 'The runner gave no outcome' };
    const failures = modes.filter((outcome) => outcome.status === 'failed');
    const { status, strict, message } = failures[0] ?? modes.find((mode) => mode.status === 'not run') ?? modes[0];
    const isInOneMode = failures.length === 1 && modes.some((mode) => mode.status === 'passed');
    return { file, status, message: isInOneMode ? `(${strict ? 'strict' : 'sloppy'} mode only) ${message}` : message };
  });
}

export interface Verdict {
  readonly passed: readonly Result[];
  readonly notRun: readonly Result[];
  readonly expectedFailures: readonly Result[];
  readonly unexpectedFailures: readonly Result[];
  /** Listed as failures, but they passed or were not run. */
  readonly unexpectedPasses: readonly Result[];
}

export function judge(results: readonly Result[], expected: ReadonlySet<string>): Verdict {
  const listed = results.filter((result) => expected.has(result.file));
  const others = results.filter((result) => !expected.has(result.file));
  return {
    passed: others.filter((result) => result.status === 'passed'),
    notRun: others.filter((result) => result.status === 'not run'),
    expectedFailures: listed.filter((result) => result.status === 'failed'),
    unexpectedFailures: others.filter((result) => result.status === 'failed'),
    unexpectedPasses: listed.filter((result) => result.status !== 'failed'),
  };
}

/** The first folder of a file's path. */
export function folderOf(file: string): string {
  return file.includes('/') ? file.slice(0, file.indexOf('/')) : '(top level)';
}

export function count(results: readonly Result[], status: Result['status']): number {
  return results.filter((result) => result.status === status).length;
}
