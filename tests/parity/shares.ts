/** The shares of identical cases, and whether they meet a service's threshold. */

/** Each case is in one of these. */
export interface Tally {
  identical: number;
  nodeBreaksSpec: number;
  otherwiseExplained: number;
  unexplained: number;
  /** Both sides threw the same type of error. These count in no share. */
  bothThrew: number;
}

export interface Share {
  readonly part: number;
  readonly whole: number;
}

export function createTally(): Tally {
  return { identical: 0, nodeBreaksSpec: 0, otherwiseExplained: 0, unexplained: 0, bothThrew: 0 };
}

export function countCases({ identical, nodeBreaksSpec, otherwiseExplained, unexplained }: Tally): number {
  return identical + nodeBreaksSpec + otherwiseExplained + unexplained;
}

export function identicalShare(tally: Tally): Share {
  return { part: tally.identical, whole: countCases(tally) };
}

export function shareWhereNodeFollowsSpec(tally: Tally): Share {
  return { part: tally.identical, whole: countCases(tally) - tally.nodeBreaksSpec };
}

export function identicalOrExplainedShare(tally: Tally): Share {
  return { part: countCases(tally) - tally.unexplained, whole: countCases(tally) };
}

/** Rounded down, so that it never shows a threshold as met when it is not. */
export function formatShare({ part, whole }: Share): string {
  return whole === 0 ? 'no cases' : `${(Math.floor((part * 10_000) / whole) / 100).toFixed(2)}%`;
}

export function reaches({ part, whole }: Share, threshold: number): boolean {
  return part * 100 >= threshold * whole;
}
