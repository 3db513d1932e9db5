/** The time from the start of a script, its parsing included, to the first number and date. */
import { readFileSync } from 'node:fs';
import { outputOf, scratchPath, writeScratchFile } from '../scripts/lib/processes.ts';
import { REMOVE_INTL, type Engine, type EngineName } from '../tests/engines/engines.ts';
import { ALL_BUT_COLLATOR } from './budgets.ts';
import {
  bundleOurs,
  bundleWithAllData,
  OPTIMIZING_FLAGS,
  prepareContenders,
  type Comparison,
  type Contender,
  type Figures,
  type RunOptions,
} from './implementations.ts';
import { median } from './median.ts';

export const FIRST_RESULTS = `[
  new Intl.NumberFormat('de').format(1234567.891),
  new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Berlin' }).format(1.7e12)
]`;

/** Takes one sample, in milliseconds. */
type Stopwatch = () => Promise<number>;

type Method = (engine: Engine, scripts: readonly string[]) => Promise<Stopwatch>;

/** For engines that read and compile each file when they come to it. The clock starts after the host's Intl has gone. */
const timeInside: Method = async (engine, scripts) => {
  const clock = `(typeof performance === 'object' ? performance : Date)`;
  const start = writeScratchFile('start.js', `var startedAt = ${clock}.now();`);
  const files = scripts.toSpliced(scripts.indexOf(REMOVE_INTL) + 1, 0, start);
  const options = { flags: OPTIMIZING_FLAGS[engine.name] };
  return () => engine.evaluate<number>(files, `(${FIRST_RESULTS}, ${clock}.now() - startedAt)`, options);
};

function timeProcess(engine: Engine, file: string): Stopwatch {
  return async () => {
    const start = performance.now();
    outputOf(engine.title, await engine.run([file]));
    return performance.now() - start;
  };
}

function writeProgram(scripts: readonly string[]): string {
  const sources = scripts.map((script) => readFileSync(script, 'utf8'));
  return writeScratchFile('program.js', [...sources, `print(${FIRST_RESULTS});`].join('\n;\n'));
}

/** Hermes compiles a whole program before any of it runs, so its whole process is timed. */
const timeFromSource: Method = async (engine, scripts) => timeProcess(engine, writeProgram(scripts));

/** This is how apps ship for Hermes. */
const timeFromBytecode: Method = async (engine, scripts) => {
  const bytecode = scratchPath('program.hbc');
  const flags = ['-O', '-emit-binary', `-out=${bytecode}`];
  outputOf(engine.title, await engine.run([writeProgram(scripts)], { flags }));
  return timeProcess(engine, bytecode);
};

async function takeTurns(stopwatches: readonly Stopwatch[], { rounds, takesBest }: RunOptions): Promise<number[]> {
  const samples = stopwatches.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, stopwatch] of stopwatches.entries()) samples[index].push(await stopwatch());
  }
  return samples.map((times) => (takesBest ? Math.min(...times) : median(times)));
}

/** In microseconds. A timed process is counted without the time that an empty program takes. */
async function timeEach(
  method: Method,
  engine: Engine,
  programs: (readonly string[])[],
  options: RunOptions,
): Promise<number[]> {
  const stopwatches = await Promise.all(programs.map((scripts) => method(engine, scripts)));
  const empty = method === timeInside ? async () => 0 : timeProcess(engine, writeScratchFile('empty.js', ''));
  const [overhead, ...times] = await takeTurns([empty, ...stopwatches], options);
  return times.map((time) => (time - overhead) * 1000);
}

async function compareBy(
  method: Method,
  engine: Engine,
  contenders: Contender[],
  options: RunOptions,
): Promise<Figures> {
  const times = await timeEach(
    method,
    engine,
    contenders.map(({ scripts }) => scripts),
    options,
  );
  return Object.fromEntries(contenders.map(({ name }, index) => [name, times[index]]));
}

export const START_UP = 'start-up';

/** A start is short and varies much, so the rows that are quick to take get this many samples a round. */
const SAMPLES_PER_ROUND = 5;

/** How many times as long as the script of two locales the one with all data may take. */
const ALL_DATA_LIMITS: Partial<Record<EngineName, number>> = { node26: 2.5, hermes: 8 };

/** The two scripts take turns, and the row's name has their ratio. */
async function compareWithAllData(method: Method, engine: Engine, options: RunOptions): Promise<Comparison> {
  const programs = [bundleOurs([]), bundleWithAllData()].map((script) => [REMOVE_INTL, script]);
  const [withTwo, withAll] = await timeEach(method, engine, programs, options);
  const limit = ALL_DATA_LIMITS[engine.name] ?? Infinity;
  const miss = withAll / withTwo > limit ? ` (target ${limit}×)` : '';
  const name = `${START_UP} with all locales, ${(withAll / withTwo).toFixed(1)}× that with two${miss}`;
  return { name, isCharted: false, figures: { intl402: withAll } };
}

export async function compareStartUp(engine: Engine, options: RunOptions): Promise<Comparison[]> {
  const contenders = await prepareContenders(
    engine,
    [],
    options.peers.filter((peer) => peer !== 'ICU4X'),
  );
  const withSharedFeatures: Contender[] = [
    { name: 'intl402', scripts: [REMOVE_INTL, bundleOurs([], ALL_BUT_COLLATOR)] },
    ...contenders.filter(({ name }) => name === 'FormatJS'),
  ];
  const isHermes = engine.name === 'hermes';
  const method = isHermes ? timeFromBytecode : timeInside;
  const often = engine.name === 'quickjs' ? options : { ...options, rounds: SAMPLES_PER_ROUND * options.rounds };
  const comparisons: Comparison[] = [
    { name: START_UP, job: 'starting', isCharted: true, figures: await compareBy(method, engine, contenders, often) },
    {
      name: `${START_UP} with only what FormatJS has`,
      isCharted: false,
      figures: await compareBy(method, engine, withSharedFeatures, often),
    },
  ];
  const native = contenders.filter(({ name }) => name === 'native');
  if (native.length > 0) {
    const small: Contender = { name: 'intl402', scripts: [REMOVE_INTL, bundleOurs([], 'NumberFormat,DateTimeFormat')] };
    const figures = await compareBy(method, engine, [small, ...native], often);
    comparisons.push({ name: `${START_UP} with only NumberFormat and DateTimeFormat`, isCharted: false, figures });
  }
  if (isHermes) {
    const figures = await compareBy(timeFromSource, engine, contenders, options);
    comparisons.push({ name: `${START_UP} from source`, isCharted: false, figures });
  }
  return [...comparisons, await compareWithAllData(method, engine, often)];
}
