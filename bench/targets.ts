/** The least speed-ups that the project aims for. */
import type { EngineName } from '../tests/engines/engines.ts';
import type { Comparison, Figures } from './implementations.ts';
import type { Job } from './workload.ts';

const BY_JOB_ON_NODE: Record<Job, Figures> = {
  formatting: { native: 3 },
  constructing: { native: 3, FormatJS: 15 },
  sorting: { native: 2.5 },
  starting: { native: 1, FormatJS: 20 },
};

export function targetsOf(engine: EngineName, { job, isCharted }: Comparison): Figures {
  if (engine === 'node26') return { ...(isCharted && { native: 1, FormatJS: 10 }), ...(job && BY_JOB_ON_NODE[job]) };
  if (engine === 'hermes' && isCharted) return { FormatJS: job === 'starting' ? 20 : 12 };
  return {};
}
