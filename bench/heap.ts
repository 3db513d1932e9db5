/** What stays on Node 26's heap, in bytes, after a full collection. */
import { LOCALES } from '../scripts/lib/locales.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import { writeScratchFile } from '../scripts/lib/processes.ts';
import { REMOVE_INTL, type Engine } from '../tests/engines/engines.ts';
import { bundleOurs, bundleWithAllData, prepareContenders } from './implementations.ts';
import { FIRST_RESULTS } from './start-up.ts';

export interface HeapFigures {
  /** With the script's source, which the engine keeps. */
  readonly afterStartUp: { readonly intl402: number; readonly FormatJS: number };
  /** With all locales, calendars and collations bundled: once loaded, and after the first number and date. */
  readonly withAllLocales: { readonly loaded: number; readonly used: number };
  readonly constructions: readonly { readonly count: number; readonly bytes: number }[];
}

const CHECKPOINTS = [100_000, 250_000, 500_000, 750_000, 1_000_000];

/** Enough that locales and options make many more combinations than any cache holds. */
const CHURN_LOCALES = LOCALES.filter((_, index) => index % 20 === 1);

/** Node keeps a large source outside the heap proper. */
const DEFINE_HEAP_GROWTH = `function heapSize() {
  gc();
  gc();
  return process.memoryUsage().heapUsed + process.memoryUsage().external;
}
var heapAtStart = heapSize();
function heapGrowth() {
  return heapSize() - heapAtStart;
}`;

export async function measureHeap(engine: Engine): Promise<HeapFigures> {
  const prologue = [REMOVE_INTL, writeScratchFile('heap.js', DEFINE_HEAP_GROWTH)];
  const evaluate = <Value>(scripts: readonly string[], expression: string): Promise<Value> =>
    engine.evaluate([...prologue, ...scripts], expression, { flags: ['--expose-gc'] });
  const afterFirstResults = `(${FIRST_RESULTS}, heapGrowth())`;
  const [ours, formatJs] = await prepareContenders(engine, [], ['FormatJS']);
  return {
    afterStartUp: {
      intl402: await evaluate(ours.scripts, afterFirstResults),
      FormatJS: await evaluate(formatJs.scripts, afterFirstResults),
    },
    withAllLocales: await evaluate([bundleWithAllData()], `{ loaded: heapGrowth(), used: ${afterFirstResults} }`),
    constructions: await evaluate(
      [bundleOurs(CHURN_LOCALES), inRoot('bench/in-engine/constructions.js')],
      `${JSON.stringify(CHECKPOINTS)}.map(function (count) {
        constructUpTo(count, ${JSON.stringify(CHURN_LOCALES)});
        return { count: count, bytes: heapGrowth() };
      })`,
    ),
  };
}
