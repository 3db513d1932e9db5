/** What stays on Node 26's heap and in array buffers after a full collection. */
import { LOCALES } from '../scripts/lib/locales.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import { writeScratchFile } from '../scripts/lib/processes.ts';
import { REMOVE_INTL, type Engine } from '../tests/engines/engines.ts';
import { compileFor } from './compile.ts';
import { bundleOurs, bundleWithAllData, prepareContenders } from './implementations.ts';
import { OURS, type Measured } from './results/rows.ts';
import { FIRST_RESULTS } from './start-up.ts';

const CHECKPOINTS = [100_000, 500_000, 1_000_000];

/** Enough that locales and options make many more combinations than any cache holds. */
const CHURN_LOCALES = LOCALES.filter((_, index) => index % 20 === 1);

/** `external` has the array buffers, and a large source, which Node keeps outside the heap proper. */
const DEFINE_HEAP_GROWTH = `function heapSize() {
  gc();
  gc();
  return process.memoryUsage().heapUsed + process.memoryUsage().external;
}
var heapAtStart = heapSize();
function heapGrowth() {
  return heapSize() - heapAtStart;
}`;

const MEET_ALL_LOCALES = `import { CALLS } from './in-engine/first-call.ts';
for (const locale of ${JSON.stringify(LOCALES)}) {
  for (const call of Object.values(CALLS)) call(locale, ['Äpfel', 'яблоко', '苹果', '사과']);
}`;

/** Each figure has the script's source, which the engine keeps. */
export async function measureHeap(engine: Engine): Promise<Measured[]> {
  const prologue = [REMOVE_INTL, writeScratchFile('heap.js', DEFINE_HEAP_GROWTH)];
  const evaluate = <Value = number>(scripts: readonly string[], expression: string): Promise<Value> =>
    engine.evaluate([...prologue, ...scripts], expression, { flags: ['--expose-gc'] });
  const alone = (name: string, bytes: number): Measured => ({ name, unit: 'bytes', figures: { [OURS]: bytes } });
  const afterFirstResults = `(${FIRST_RESULTS}, heapGrowth())`;
  const [ours, formatJs] = await prepareContenders(engine, [], ['FormatJS']);
  const afterStartUp = {
    [OURS]: await evaluate(ours.scripts, afterFirstResults),
    FormatJS: await evaluate(formatJs.scripts, afterFirstResults),
  };
  const meetAllLocales = writeScratchFile('calls.js', await compileFor(engine.name, MEET_ALL_LOCALES));
  const afterConstructions = await evaluate<number[]>(
    [bundleOurs(CHURN_LOCALES), inRoot('bench/in-engine/constructions.js')],
    `${JSON.stringify(CHECKPOINTS)}.map(function (count) {
      constructUpTo(count, ${JSON.stringify(CHURN_LOCALES)});
      return heapGrowth();
    })`,
  );
  return [
    { name: 'After start-up', unit: 'bytes', figures: afterStartUp },
    alone(
      'With all locales, after the first number and date',
      await evaluate([bundleWithAllData()], afterFirstResults),
    ),
    alone('After every locale', await evaluate([bundleWithAllData(), meetAllLocales], 'heapGrowth()')),
    ...CHECKPOINTS.map((count, index) =>
      alone(`After ${count.toLocaleString('en')} constructions`, afterConstructions[index]),
    ),
  ];
}
