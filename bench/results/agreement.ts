/** Whether two runs agree. */
import { formatTable } from '../../scripts/lib/text-tables.ts';
import { labelOf, OURS, speedUp, type Run } from './rows.ts';
import { formatNumber, othersOf } from './tables.ts';

/** The larger of two figures may be a fifth more than the smaller. */
const TOLERANCE = 1.2;

/** Every figure and every ratio, by a label. */
function listValues({ rows }: Run): Map<string, number> {
  const values = new Map<string, number>();
  for (const row of rows) {
    for (const [name, figure] of Object.entries(row.figures)) values.set(`${labelOf(row)}: ${name}`, figure);
    for (const other of othersOf(row)) values.set(`${labelOf(row)}: ${other} / ${OURS}`, speedUp(row, other)!);
  }
  return values;
}

export function compareRuns(first: Run, second: Run): { readonly agree: boolean; readonly report: string } {
  const later = listValues(second);
  const pairs = [...listValues(first)].flatMap(([label, a]) => {
    const b = later.get(label);
    return b === undefined ? [] : { label, a, b, factor: a === b ? 1 : Math.max(a / b, b / a) };
  });
  const apart = pairs.filter(({ factor }) => !(factor > 0 && factor <= TOLERANCE)).sort((x, y) => y.factor - x.factor);
  const summary = `${pairs.length - apart.length} of the ${pairs.length} figures and ratios in both runs agree within a fifth`;
  const table = formatTable([
    ['Figure', 'First', 'Second', 'Apart'],
    ...apart.map(({ label, a, b, factor }) => [label, formatNumber(a), formatNumber(b), `${factor.toFixed(2)}×`]),
  ]);
  return {
    agree: pairs.length > 0 && apart.length === 0,
    report: apart.length > 0 ? `${table}\n\n${summary}` : summary,
  };
}
