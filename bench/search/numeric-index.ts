/** The memory and the time of an index of long numbers, with `typeAhead`: with `numeric`, and without. */
import { createRandom } from '../../scripts/lib/random.ts';
import { writeScratchFile } from '../../scripts/lib/processes.ts';
import type { Engine } from '../../tests/engines/engines.ts';
import { bundleOurs } from '../implementations.ts';
import { ACCENTED_LATIN, word } from '../inputs.ts';
import { OURS, type Measured } from '../results/rows.ts';

const NAME = 'index of 20,000 rows that end in 13 digits, with `numeric`';

function makeRows(): string[] {
  const random = createRandom(402);
  return random.list(
    20_000,
    () => `${word(random, ACCENTED_LATIN)} ${random.list(13, () => random.integer(0, 9)).join('')}`,
  );
}

/** The bytes that the first index keeps, and the least processor time of ten more. */
const MEASURE = `function measureIndex(numeric) {
  const size = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
  const search = new intl402.StringSearch('en', { typeAhead: true, numeric });
  search.index(rows.slice(0, 10));
  const before = size();
  globalThis.kept = search.index(rows);
  const bytes = size() - before;
  const times = Array.from({ length: 10 }, () => {
    const start = process.threadCpuUsage();
    search.index(rows);
    const { user, system } = process.threadCpuUsage(start);
    return user + system;
  });
  return [bytes, Math.min(...times)];
}`;

export async function measureNumericIndex(node: Engine): Promise<Measured[]> {
  const scripts = [
    bundleOurs([]),
    writeScratchFile('rows.js', `var rows = ${JSON.stringify(makeRows())};\n${MEASURE}`),
  ];
  const measure = (numeric: boolean): Promise<number[]> =>
    node.evaluate(scripts, `measureIndex(${numeric})`, { flags: ['--expose-gc'] });
  const [ours, without] = [await measure(true), await measure(false)];
  return [
    { name: NAME, unit: 'bytes', figures: { [OURS]: ours[0], 'without numeric': without[0] } },
    { name: `time to make the ${NAME}`, unit: 'µs', figures: { [OURS]: ours[1], 'without numeric': without[1] } },
  ];
}
