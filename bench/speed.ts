/** Times workloads side by side, and the growth of hard inputs. */
import { writeScratchFile } from '../scripts/lib/processes.ts';
import { REMOVE_INTL, type Engine } from '../tests/engines/engines.ts';
import { writeDriver } from './catalogue.ts';
import { bundleEarlier, prepareContenders, summarize, type Contender, type RunOptions } from './implementations.ts';
import type { Measurement, Timing, Way } from './in-engine/timing.ts';
import { OURS, type Measured } from './results/rows.ts';
import { prepareRunner } from './turns.ts';
import { atBothSizes, type GrowthCase, type Workload } from './workload.ts';

/** A process, and the workloads that it has a turn at. */
interface Entrant extends Contender {
  readonly way: Way;
  readonly workloads: readonly Workload[];
}

/** For each workload, the timings of each entrant that can do it, round by round. */
type Timings = Map<Workload, Map<Entrant, Timing[]>>;

async function listEntrants(engine: Engine, all: readonly Workload[], options: RunOptions): Promise<Entrant[]> {
  const locales = all.flatMap((workload) => workload.locales ?? []);
  const withPeers = all.filter(({ rival }) => !rival);
  const [ours, ...peers] = await prepareContenders(engine, locales, withPeers.length > 0 ? options.peers : []);
  const withRivals = all.filter(({ rival }) => rival);
  const hosts = engine.name === 'node26' ? [ours.scripts, []] : [ours.scripts];
  const entrants: Entrant[] = [
    { ...ours, way: 'intl', workloads: all },
    ...options.earlier.map((release): Entrant => {
      const workloads = all.filter(({ earlier }) => options.isFiltered || earlier === release.name);
      const scripts = workloads.length > 0 ? [REMOVE_INTL, bundleEarlier(release, locales)] : [];
      return { name: release.name, scripts, way: 'intl', workloads };
    }),
    ...hosts.map((scripts): Entrant => ({ name: 'rival', scripts, way: 'rival', workloads: withRivals })),
    ...peers.map((peer): Entrant => ({ ...peer, way: peer.name === 'ICU4X' ? 'icu4x' : 'intl', workloads: withPeers })),
  ];
  return entrants.filter(({ workloads }) => workloads.length > 0);
}

/** Each round starts a fresh process for every entrant. They take turns at each workload, so a slow spell falls on all. */
async function measureInTurns(engine: Engine, workloads: readonly Workload[], options: RunOptions): Promise<Timings> {
  const entrants = await listEntrants(engine, workloads, options);
  const driver = await writeDriver(engine.name);
  const starters = await Promise.all(
    entrants.map(({ scripts, flags, way, workloads: own }) => {
      const call = `takeTurns(${JSON.stringify(own.map(({ name }) => name))}, '${way}');`;
      return prepareRunner<Measurement>(engine, [...scripts, driver, writeScratchFile('call.js', call)], flags);
    }),
  );
  const timings: Timings = new Map(workloads.map((workload) => [workload, new Map()]));
  for (let round = 0; round < options.rounds; round++) {
    const runners = starters.map((start) => start());
    try {
      // The first turn loads the scripts.
      for (const runner of runners) await runner.takeTurn();
      for (const [workload, byEntrant] of timings) {
        for (const [place, entrant] of entrants.entries()) {
          if (!entrant.workloads.includes(workload)) continue;
          const measured = await runners[place].takeTurn();
          if (round === 0) check(workload, entrant, measured, options);
          if (!('error' in measured)) byEntrant.set(entrant, [...(byEntrant.get(entrant) ?? []), measured]);
        }
      }
    } finally {
      await Promise.all(runners.map((runner) => runner.stop()));
    }
  }
  return timings;
}

/** Other implementations may lack a feature, but this package may not. */
function check({ name }: Workload, entrant: Entrant, measured: Measurement, { verbose }: RunOptions): void {
  const hasFailed = 'error' in measured;
  if (verbose) console.error(`${name}, ${entrant.name}: ${hasFailed ? measured.error : measured.output}`);
  if (hasFailed && entrant.name === OURS)
    throw new Error(`The workload "${name}" failed on ${OURS}: ${measured.error}`);
}

function toRow(workload: Workload, byEntrant: ReadonlyMap<Entrant, Timing[]>, options: RunOptions): Measured {
  const { name, job, isCharted, rival, operations = 1 } = workload;
  const figures: Record<string, number> = {};
  const samples: Record<string, number[]> = {};
  for (const [entrant, timings] of byEntrant) {
    const key = entrant.way === 'rival' ? rival!.name : entrant.name;
    const times = timings.map((each) => (options.takesBest ? each.bestMicroseconds : each.microseconds) / operations);
    const figure = summarize(times, options);
    // A rival that ran on two hosts counts with the faster.
    if (!(figures[key] < figure)) [figures[key], samples[key]] = [figure, times];
  }
  return { name, unit: 'µs', figures, samples, job, isCharted };
}

export async function compareSpeed(
  engine: Engine,
  workloads: readonly Workload[],
  options: RunOptions,
): Promise<Measured[]> {
  if (workloads.length === 0) return [];
  const timings = await measureInTurns(engine, workloads, options);
  return [...timings].map(([workload, byEntrant]) => toRow(workload, byEntrant, options));
}

export const SMALLER_INPUT = 'a tenth of the input';

/** Two rows for each case: its time, and the bytes that it allocates. */
export async function measureGrowth(
  node: Engine,
  cases: readonly GrowthCase[],
  options: RunOptions,
): Promise<Measured[]> {
  if (cases.length === 0) return [];
  const timings = [
    ...(await measureInTurns(node, cases.flatMap(atBothSizes), { ...options, peers: [], earlier: [] })).values(),
  ];
  return cases.flatMap(({ name }, index): Measured[] => {
    const [[small], [large]] = [timings[2 * index].values(), timings[2 * index + 1].values()];
    const figuresOf = (read: (timing: Timing) => number): Measured['figures'] => ({
      [OURS]: summarize(large.map(read), options),
      [SMALLER_INPUT]: summarize(small.map(read), options),
    });
    return [
      { name, unit: 'µs', figures: figuresOf(({ microseconds }) => microseconds) },
      { name: `${name}, allocated`, unit: 'bytes', figures: figuresOf(({ allocatedBytes }) => allocatedBytes!) },
    ];
  });
}
