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
} from './implementations.ts';
import type { Measurement, Timing } from './in-engine/timing.ts';
import { atBothSizes, type GrowthCase, type Workload } from './workload.ts';

export interface SpeedOptions {
  readonly rounds: number;
  /** Whether to print what each implementation's first call gave. */
  readonly verbose: boolean;
}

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
  rounds: number,
): Promise<Measurement[][]> {
  const driver = await writeDriver(engine.name);
  const expression = `measureWorkloads(${JSON.stringify(workloads.map(({ name }) => name))})`;
  const flags = OPTIMIZING_FLAGS[engine.name];
  const best: Measurement[][] = [];
  for (let round = 0; round < rounds; round++) {
    for (const [place, { scripts }] of contenders.entries()) {
      const latest = await engine.evaluate<Measurement[]>([...scripts, driver], expression, { flags });
      best[place] = latest.map((measurement, index) => faster(measurement, best[place]?.[index] ?? measurement));
    }
  }
  return best;
}

function faster(first: Measurement, second: Measurement): Measurement {
  return 'error' in first || ('microseconds' in second && first.microseconds < second.microseconds) ? first : second;
}

/** Other implementations may lack a feature, but this package may not. */
function requireTiming(name: string, measurement: Measurement): Timing {
  if ('error' in measurement) throw new Error(`The workload "${name}" failed on intl402: ${measurement.error}`);
  return measurement;
}

function localesOf(workloads: readonly Pick<Workload, 'locales'>[]): string[] {
  return workloads.flatMap(({ locales = [] }) => locales);
}

/** In microseconds a call. */
export async function compareSpeed(
  engine: Engine,
  workloads: readonly Workload[],
  { rounds, verbose }: SpeedOptions,
): Promise<Comparison[]> {
  if (workloads.length === 0) return [];
  const contenders = await prepareContenders(engine, localesOf(workloads));
  const measurements = await measureInTurns(engine, contenders, workloads, rounds);
  return workloads.map(({ name, hasTargets = false }, index) => {
    const figures: Figures = {};
    for (const [place, contender] of contenders.entries()) {
      const measured = measurements[place][index];
      if (verbose)
        console.error(`${name}, ${contender.name}: ${'error' in measured ? measured.error : measured.output}`);
      if (contender.name === 'intl402') requireTiming(name, measured);
      if ('microseconds' in measured) figures[contender.name] = measured.microseconds;
    }
    return { name, hasTargets, figures };
  });
}

export async function measureGrowth(engine: Engine, cases: readonly GrowthCase[], rounds: number): Promise<Growth[]> {
  if (cases.length === 0) return [];
  const ours: Contender = { name: 'intl402', scripts: [REMOVE_INTL, bundleOurs(localesOf(cases))] };
  const [measurements] = await measureInTurns(engine, [ours], cases.flatMap(atBothSizes), rounds);
  return cases.map(({ name, size }, index) => ({
    name,
    size,
    small: requireTiming(name, measurements[2 * index]),
    large: requireTiming(name, measurements[2 * index + 1]),
  }));
}
