/** The time from the start of a script, its parsing included, to the first number and date. */
import { readFileSync } from 'node:fs';
import { outputOf, writeScratchFile } from '../scripts/lib/processes.ts';
import type { BundleFlags } from '../tests/engines/bundles.ts';
import { REMOVE_INTL, type Engine } from '../tests/engines/engines.ts';
import { compileToBytecode, isHermes } from './compile.ts';
import {
  ALL_DATA_FLAGS,
  bundleEarlier,
  bundleOurs,
  bundleWithAllData,
  prepareContenders,
  summarize,
  type RunOptions,
} from './implementations.ts';
import { BASELINE, OURS, type Measured } from './results/rows.ts';
import { ALL_BUT_COLLATOR } from './sizes/apps.ts';
import { flagsFor } from './turns.ts';

export const FIRST_RESULTS = `[
  new Intl.NumberFormat('de').format(1234567.891),
  new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Berlin' }).format(1.7e12)
]`;

export const START_UP = 'start-up';

/** The scripts that put an implementation in place. */
type Program = readonly string[];

/** The programs of each row, by the row's name and then by the implementation's. */
type Table = Readonly<Record<string, Readonly<Record<string, Program | undefined>>>>;

/** Takes one sample, in milliseconds. */
type Stopwatch = () => Promise<number>;

type Method = (engine: Engine, program: Program) => Promise<Stopwatch>;

/** For engines that read and compile each file when they come to it. The clock starts after the host's Intl has gone. */
const timeInside: Method = async (engine, scripts) => {
  const clock = `(typeof performance === 'object' ? performance : Date)`;
  const start = writeScratchFile('start.js', `var startedAt = ${clock}.now();`);
  const files = scripts.toSpliced(scripts.indexOf(REMOVE_INTL) + 1, 0, start);
  const options = { flags: flagsFor(engine) };
  return () => engine.evaluate<number>(files, `(${FIRST_RESULTS}, ${clock}.now() - startedAt)`, options);
};

function timeProcess(engine: Engine, file: string): Stopwatch {
  return async () => {
    const start = performance.now();
    outputOf(engine.title, await engine.run([file]));
    return performance.now() - start;
  };
}

function joinProgram(scripts: Program): string {
  const sources = scripts.map((script) => readFileSync(script, 'utf8'));
  return writeScratchFile('program.js', [...sources, `print(${FIRST_RESULTS});`].join('\n;\n'));
}

const timeFromSource: Method = async (engine, scripts) => timeProcess(engine, joinProgram(scripts));

const timeFromBytecode: Method = async (engine, scripts) =>
  timeProcess(engine, await compileToBytecode(engine, [joinProgram(scripts)]));

/** FormatJS takes up to a hundred times as long as the others, and varies less. */
const SLOW_START = 400;
const QUICK_SAMPLES_PER_ROUND = 5;

/** Stands for a program that does nothing, whose best time is taken off that of a whole process. */
const EMPTY: Program = [];

/** All the programs take turns. One that is in several rows is timed once. */
async function measure(method: Method, engine: Engine, table: Table, options: RunOptions): Promise<Measured[]> {
  const times = new Map<Program, number[]>();
  const stopwatches = new Map<Program, Stopwatch>();
  for (const program of new Set(Object.values(table).flatMap((row) => Object.values(row)))) {
    if (!program) continue;
    stopwatches.set(program, await method(engine, program));
    times.set(program, []);
  }
  if (method !== timeInside) {
    stopwatches.set(EMPTY, timeProcess(engine, writeScratchFile('empty.js', '')));
    times.set(EMPTY, []);
  }
  const turnsPerRound = engine.name === 'quickjs' ? 1 : QUICK_SAMPLES_PER_ROUND;
  for (let turn = 0; turn < options.rounds * turnsPerRound; turn++) {
    for (const [program, taken] of times) {
      const sitsOut = turn % turnsPerRound !== 0 && taken[0] > SLOW_START;
      if (!sitsOut) taken.push(await stopwatches.get(program)!());
    }
  }
  const overhead = Math.min(...(times.get(EMPTY) ?? [0]));
  return Object.entries(table).map(([name, row]) => {
    const samples = Object.entries(row).flatMap(([key, program]) =>
      program ? [[key, times.get(program)!.map((time) => (time - overhead) * 1000)] as const] : [],
    );
    const figures = Object.fromEntries(samples.map(([key, taken]) => [key, summarize(taken, options)]));
    return { name, unit: 'µs', figures, samples: Object.fromEntries(samples), isCharted: name === START_UP };
  });
}

export async function compareStartUp(engine: Engine, options: RunOptions): Promise<Measured[]> {
  const contenders = await prepareContenders(engine, [], options.peers);
  const { [OURS]: ours, FormatJS, native } = Object.fromEntries(contenders.map(({ name, scripts }) => [name, scripts]));
  const releases = options.earlier.filter(({ name }) => engine.name !== 'quickjs' && name === BASELINE);
  const earlier = (flags?: BundleFlags): Record<string, Program> =>
    Object.fromEntries(releases.map((release) => [release.name, [REMOVE_INTL, bundleEarlier(release, [], flags)]]));
  const withOnly = (features: string): Program => [REMOVE_INTL, bundleOurs([], features)];
  const table: Table = {
    [START_UP]: { [OURS]: ours, ...earlier(), FormatJS, native },
    [`${START_UP} with only what FormatJS has`]: { [OURS]: withOnly(ALL_BUT_COLLATOR), FormatJS },
    [`${START_UP} with only numbers and dates`]: { [OURS]: withOnly('NumberFormat,DateTimeFormat'), native },
    [`${START_UP} with all locales`]: { [OURS]: [REMOVE_INTL, bundleWithAllData()], ...earlier(ALL_DATA_FLAGS) },
  };
  if (!isHermes(engine.name)) return measure(timeInside, engine, table, options);
  const fromSource = { [`${START_UP} from source`]: { [OURS]: ours, FormatJS } };
  return [
    ...(await measure(timeFromBytecode, engine, table, options)),
    ...(await measure(timeFromSource, engine, fromSource, { ...options, rounds: Math.min(options.rounds, 2) })),
  ];
}
