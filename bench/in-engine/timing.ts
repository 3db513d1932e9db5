/** Runs inside each engine: times workloads. */
import { atBothSizes, INPUT_COUNT, type Call, type Workload, type WorkloadModule } from '../workload.ts';

export interface Timing {
  /** For a call, in the best sample. */
  readonly microseconds: number;
  /** For a call, on engines that count them. */
  readonly allocatedBytes: number | undefined;
  /** The result of the first call, to check that the implementations do the same work. */
  readonly output: string;
}

export type Measurement = Timing | { readonly error: string };

const isNode = typeof process === 'object';

/** Node 26 can tell this thread's processor time, which the machine's other work does not add to. */
function readThreadClock(): number {
  const { user, system } = (process as unknown as { threadCpuUsage(): NodeJS.CpuUsage }).threadCpuUsage();
  return (user + system) / 1000;
}

const now = isNode ? readThreadClock : Date.now;

// In milliseconds. Samples are short, so that some are not interrupted.
const WARM_UP = isNode ? 120 : 20;
const SAMPLING = 80;
const SHORTEST_SAMPLE = 5;
const LONGEST_SAMPLE = 40;
const BETWEEN_CLOCK_READINGS = 0.1;

const WARM_UP_STEPS = 4;

/** What a sample should hold at least, so that it has a fair mix of inputs. */
const CALLS_PER_SAMPLE = 32;

/** Keeps each result, so that no engine can leave a call out. */
const sink: { result?: unknown } = {};
let nextIndex = 0;

function runBatch(call: Call, calls: number): void {
  for (let done = 0; done < calls; done++) {
    sink.result = call(nextIndex);
    nextIndex = (nextIndex + 1) % INPUT_COUNT;
  }
}

function waitForTick(): number {
  const start = now();
  let reading = start;
  while (reading === start) reading = now();
  return reading;
}

/** Runs batches for at least `duration`, and gives the milliseconds for a call. */
function sample(call: Call, batch: number, duration: number): number {
  const start = waitForTick();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < duration) {
    runBatch(call, batch);
    calls += batch;
    elapsed = now() - start;
  }
  return elapsed / calls;
}

function countAllocatedBytes(call: Call): number {
  const v8 = process.getBuiltinModule('node:v8');
  const total = (): number => (v8.getHeapStatistics() as unknown as Record<string, number>).total_allocated_bytes;
  const before = total();
  runBatch(call, 1);
  return total() - before;
}

function time(workload: Workload): Timing {
  const call = workload.prepare();
  const output = `${JSON.stringify(call(0))}`.slice(0, 100);
  let estimate = BETWEEN_CLOCK_READINGS;
  const batch = (): number => Math.ceil(BETWEEN_CLOCK_READINGS / estimate);
  for (let step = 0; step < WARM_UP_STEPS; step++) estimate = sample(call, batch(), WARM_UP / WARM_UP_STEPS);
  const duration = Math.min(Math.max(SHORTEST_SAMPLE, Math.ceil(estimate * CALLS_PER_SAMPLE)), LONGEST_SAMPLE);
  const samples = Array.from({ length: Math.ceil(SAMPLING / duration) }, () => sample(call, batch(), duration));
  const microseconds = Math.min(...samples) * 1000;
  return { microseconds, allocatedBytes: isNode ? countAllocatedBytes(call) : undefined, output };
}

export function measure(modules: readonly WorkloadModule[], names: readonly string[]): Measurement[] {
  const all = modules.flatMap(({ workloads = [], growth = [] }) => workloads.concat(growth.flatMap(atBothSizes)));
  return names.map((name) => {
    try {
      return time(all.find((workload) => workload.name === name)!);
    } catch (error) {
      return { error: String(error) };
    }
  });
}
