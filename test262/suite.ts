/** Choosing and reading the suite's tests. */
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import TestStream from 'test262-stream';
import { SUITE_FOLDER } from './checkout.ts';

export const TESTS_PATH = 'test/intl402';

const inHarness = (name: string): string => join(SUITE_FOLDER, 'harness', name);

/** Every test has these. */
export const BASIC_INCLUDES = ['assert.js', 'sta.js'].map(inHarness);

/** One file in one mode. */
export interface Test {
  /** From test/intl402, with forward slashes. */
  readonly file: string;
  readonly strict: boolean;
  /** Without the harness. In strict mode it starts with the directive. */
  readonly source: string;
  /** The paths of the harness files to run before it. */
  readonly includes: readonly string[];
  readonly features: readonly string[];
}

export interface Outcome {
  readonly file: string;
  readonly strict: boolean;
  readonly status: 'passed' | 'failed' | 'not run';
  readonly message?: string;
}

export function toFileName(pathFromSuite: string): string {
  return relative(TESTS_PATH, pathFromSuite).replaceAll('\\', '/');
}

/** The rest of the Temporal folder tests the host's Temporal, which no Intl polyfill provides. */
function concernsIntl(file: string): boolean {
  return !file.startsWith('Temporal/') || file.includes('/toLocaleString/');
}

/** The files whose path contains one of `filters`, or all if there are none. */
export function listFiles(filters: readonly string[] = []): string[] {
  const matches = (file: string): boolean =>
    filters.length === 0 || filters.some((filter) => `${TESTS_PATH}/${file}`.includes(filter));
  return readdirSync(join(SUITE_FOLDER, TESTS_PATH), { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.js') && concernsIntl(file) && matches(file))
    .sort();
}

export async function readTests(files: readonly string[]): Promise<Test[]> {
  const paths = files.map((file) => join(TESTS_PATH, file));
  const tests: Test[] = [];
  for await (const { file, contents, scenario, attrs } of new TestStream(SUITE_FOLDER, { paths, omitRuntime: true })) {
    if (attrs.negative || attrs.flags.async || attrs.flags.module || attrs.flags.raw) {
      throw new Error(`${file} is a negative, async, module or raw test, which only test262-harness can run`);
    }
    tests.push({
      file: toFileName(file),
      strict: scenario === 'strict mode',
      source: contents,
      includes: [...BASIC_INCLUDES, ...attrs.includes.map(inHarness)],
      features: attrs.features ?? [],
    });
  }
  // The stream's order varies from run to run.
  return tests.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || Number(a.strict) - Number(b.strict));
}
