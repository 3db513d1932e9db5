/** The samples of samples.es5.js, for tests that run in this process. */
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { inRoot } from '../../scripts/lib/paths.ts';

export const SAMPLES_FILE = inRoot('tests/robustness/samples.es5.js');

export interface Sample {
  readonly service: string;
  readonly options: Readonly<Record<string, unknown>>;
}

interface Samples {
  readonly list: readonly Sample[];
  /** Constructs `intl[service]` and uses it. The result is one line. */
  run(intl: object, service: string, locale: unknown, options: unknown): string;
  /** A line for each sample. */
  runAll(intl: object, locale: string): string;
}

export const samples = compileFunction(`${readFileSync(SAMPLES_FILE, 'utf8')}\nreturn samples;`)() as Samples;

/** Signs of data that is absent or was not filled in. */
export const LEAK = /undefined|null|NaN|\[object|function|[{}¤|\t]|\^\^|\p{Cs}/u;
