/** Asking Node 26, whose Temporal and ICU are the oracle for zones and calendars. */
import { execFileSync } from 'node:child_process';
import { findEngine, whyAbsent } from '../../../tests/engines/engines.ts';

const node26 = findEngine('node26');

/** The options of a test that calls `askNode26`. */
export const NEEDS_NODE_26 = { skip: !node26 && whyAbsent('node26') };

/** The answers of `answer`, the source of a function, to each of `questions`. Both travel as JSON. */
export function askNode26<Answer>(answer: string, questions: readonly unknown[]): Answer[] {
  const script = `console.log(JSON.stringify(JSON.parse(require('fs').readFileSync(0, 'utf8')).map(${answer})))`;
  const options = { input: JSON.stringify(questions), encoding: 'utf8', maxBuffer: Infinity } as const;
  return JSON.parse(execFileSync(node26!.program, ['-e', script], options)) as Answer[];
}
