/** Runs inside each engine: times workloads. */
import { CALL_SITE_COUNT } from '../call-sites.ts';
import { median } from '../median.ts';
import { atBothSizes, INPUT_COUNT, type Call, type Icu4x, type Workload, type WorkloadModule } from '../workload.ts';

export interface Timing {
  /** For a call, in the median sample. */
  readonly microseconds: number;
  readonly bestMicroseconds: number;
  /** For a call, on engines that count them. */
  readonly allocatedBytes: number | undefined;
  /** The result of the first call, to check that the implementations do the same work. */
  readonly output: string;
}

export type Measurement = Timing | { readonly error: string };

/** Which of a workload's ways to do its job a process takes. */
export type Way = 'intl' | 'icu4x' | 'rival';

/** Defined in ICU4X's process. */
declare const icu4x: typeof Icu4x;
declare function print(line: string): void;

const isNode = typeof process === 'object';

/** Node 26 can tell this thread's processor time, which the machine's other work does not add to. */
function readThreadClock(): number {
  const { user, system } = (process as unknown as { threadCpuUsage(): NodeJS.CpuUsage }).threadCpuUsage();
  return (user + system) / 1000;
}

const now = isNode ? readThreadClock : Date.now;

// In milliseconds. Samples are short, so that some are not interrupted.
const WARM_UP = isNode ? 100 : 15;
const SAMPLING = 45;
const SHORTEST_SAMPLE = 5;
const LONGEST_SAMPLE = 40;
const BETWEEN_CLOCK_READINGS = 0.1;

const WARM_UP_STEPS = 4;
const UNEVEN_STRETCH = 6;

/** What a sample should hold at least, so that it has a fair mix of inputs. */
const CALLS_PER_SAMPLE = 32;

/** Keeps what was read, so that no engine can leave a call or a reading out. */
const sink: { result?: unknown; characters?: number } = {};
let nextIndex = 0;

function readParts(parts: readonly { readonly value?: unknown }[]): number {
  let characters = 0;
  for (let index = 0; index < parts.length; index++) {
    const { value } = parts[index];
    if (typeof value === 'string') characters ^= value.charCodeAt(0);
  }
  return characters;
}

/** V8 joins the pieces of a string only when a character is read, so one is read of every string and part. */
function runBatch(call: Call, calls: number): void {
  let [index, characters] = [nextIndex, 0];
  let result: unknown;
  for (let done = 0; done < calls; done++) {
    result = call(index);
    if (typeof result === 'string') characters ^= result.charCodeAt(0);
    else if (Array.isArray(result)) characters ^= readParts(result);
    index = (index + 1) % INPUT_COUNT;
  }
  nextIndex = index;
  sink.result = result;
  sink.characters = characters;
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

function prepare(workload: Workload, way: Way): Call {
  if (way === 'intl') return workload.prepare();
  if (way === 'rival') return workload.rival!.prepare();
  if (!workload.prepareIcu4x) throw new Error('ICU4X does not have this job');
  return workload.prepareIcu4x(icu4x);
}

/** Every span of time is multiplied by `stretch`. */
function time(call: Call, stretch: number): Timing {
  const output = `${JSON.stringify(call(0))}`.slice(0, 100);
  const warmAt = now() + WARM_UP * stretch;
  let estimate = BETWEEN_CLOCK_READINGS;
  const batch = (): number => Math.ceil(BETWEEN_CLOCK_READINGS / estimate);
  do estimate = sample(call, batch(), WARM_UP / WARM_UP_STEPS);
  while (now() < warmAt);
  const duration = Math.min(Math.max(SHORTEST_SAMPLE, Math.ceil(estimate * CALLS_PER_SAMPLE)), LONGEST_SAMPLE);
  // An interpreter is warm after its first call, so a long call need not be timed again.
  const samples =
    !isNode && estimate >= SAMPLING
      ? [estimate]
      : Array.from({ length: Math.ceil(SAMPLING / Math.max(duration, estimate)) }, () =>
          sample(call, batch(), duration * stretch),
        );
  return {
    microseconds: median(samples) * 1000,
    bestMicroseconds: Math.min(...samples) * 1000,
    allocatedBytes: isNode ? countAllocatedBytes(call) : undefined,
    output,
  };
}

function measure(workload: Workload, way: Way): Measurement {
  try {
    const call = prepare(workload, way);
    // The first use of a locale can outlast the whole warm-up.
    if (workload.job === 'constructing') runBatch(call, CALL_SITE_COUNT);
    const timing = time(call, isNode && workload.isUneven ? UNEVEN_STRETCH : 1);
    workload.cleanUp?.();
    return timing;
  } catch (error) {
    return { error: String(error) };
  }
}

/** More than a pipe and its reader's buffers hold: see ../turns.ts. */
export const FILLER = ' '.repeat(1 << 19);

/** Prints a line when it has loaded, and then one for each workload. */
export function takeTurns(modules: readonly WorkloadModule[], names: readonly string[], way: Way): void {
  const all = modules.flatMap(({ workloads = [], growth = [] }) => workloads.concat(growth.flatMap(atBothSizes)));
  print('{}');
  for (const name of names) {
    print(FILLER);
    print(
      JSON.stringify(
        measure(
          all.find((workload) => workload.name === name)!,
          way,
        ),
      ),
    );
  }
  // The work of exiting would fall in another's turn.
  print(FILLER);
}
