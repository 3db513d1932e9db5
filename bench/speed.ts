/** Times workloads side by side, and the growth of hard inputs. */
import { REMOVE_INTL, type Engine } from '../tests/engines/engines.ts';
import { writeDriver } from './catalogue.ts';
import {
  bundleOurs,
  OPTIMIZING_FLAGS,
  prepareContenders,
  type Comparison,
  type Contender,
  type Figures,
  type RunOptions,
} from './implementations.ts';
import type { Measurement, Timing } from './in-engine/timing.ts';
import { median } from './median.ts';
import { atBothSizes, type GrowthCase, type Workload } from './workload.ts';

export interface Growth {
  readonly name: string;
  readonly size: number;
  readonly small: Timing;
  readonly large: Timing;
}

/** Each round gives every contender a fresh process, so a slow spell of the machine spoils only one of its turns. */
async function measureInTurns(
  engine: Engine,
  contenders: readonly Contender[],
  workloads: readonly Workload[],
  { rounds, takesBest }: RunOptions,
): Promise<Measurement[][]> {
  const driver = await writeDriver(engine.name);
  const expression = `measureWorkloads(${JSON.stringify(workloads.map(({ name }) => name))})`;
  const turns = contenders.map((): Measurement[][] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [place, contender] of contenders.entries()) {
      const flags = [...(OPTIMIZING_FLAGS[engine.name] ?? []), ...(contender.flags ?? [])];
      turns[place].push(await engine.evaluate([...contender.scripts, driver], expression, { flags }));
    }
  }
  const summarize = takesBest ? bestOf : (timings: Timing[]) => median(timings, (timing) => timing.microseconds);
  return turns.map((ofContender) =>
    workloads.map((_, index) => {
      const measurements = ofContender.map((turn) => turn[index]);
      return measurements.find((each) => 'error' in each) ?? summarize(measurements as Timing[]);
    }),
  );
}

function bestOf(timings: readonly Timing[]): Timing {
  return { ...timings[0], microseconds: Math.min(...timings.map((timing) => timing.bestMicroseconds)) };
}

/** Other implementations may lack a feature, but this package may not. */
function requireTiming(name: string, measurement: Measurement): Timing {
  if ('error' in measurement) throw new Error(`The workload "${name}" failed on intl402: ${measurement.error}`);
  return measurement;
}

export function localesOf(workloads: readonly Pick<Workload, 'locales'>[]): string[] {
  return workloads.flatMap(({ locales = [] }) => locales);
}

/** In microseconds a call. */
export async function compareSpeed(
  engine: Engine,
  workloads: readonly Workload[],
  options: RunOptions,
): Promise<Comparison[]> {
  if (workloads.length === 0) return [];
  const contenders = await prepareContenders(engine, localesOf(workloads), options.peers);
  const measurements = await measureInTurns(engine, contenders, workloads, options);
  return workloads.map(({ name, job, isCharted = false }, index) => {
    const figures: Figures = {};
    for (const [place, contender] of contenders.entries()) {
      const measured = measurements[place][index];
      if (options.verbose)
        console.error(`${name}, ${contender.name}: ${'error' in measured ? measured.error : measured.output}`);
      if (contender.name === 'intl402') requireTiming(name, measured);
      if ('microseconds' in measured) figures[contender.name] = measured.microseconds;
    }
    return { name, job, isCharted, figures };
  });
}

/** Times the workloads with no peer, and with `script` as the package. */
export async function measureAlone(
  engine: Engine,
  script: string,
  workloads: readonly Workload[],
  options: RunOptions,
): Promise<Timing[]> {
  const [measurements] = await measureInTurns(
    engine,
    [{ name: 'intl402', scripts: [REMOVE_INTL, script] }],
    workloads,
    options,
  );
  return workloads.map(({ name }, index) => requireTiming(name, measurements[index]));
}

export async function measureGrowth(
  engine: Engine,
  cases: readonly GrowthCase[],
  options: RunOptions,
): Promise<Growth[]> {
  if (cases.length === 0) return [];
  const timings = await measureAlone(engine, bundleOurs(localesOf(cases)), cases.flatMap(atBothSizes), options);
  return cases.map(({ name, size }, index) => ({
    name,
    size,
    small: timings[2 * index],
    large: timings[2 * index + 1],
  }));
}
