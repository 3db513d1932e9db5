/** https://www.unicode.org/reports/tr35/tr35-collation.html#Script_Reordering */
import { CodePointMapData16, Script } from 'icu';
import { DIGIT_SAMPLE, firstPrimaryOf, type Root } from './root.ts';

const scripts = CodePointMapData16.createScript();

function findScriptStart(root: Root, code: string): number {
  const scriptOf = (sample: string): string | null | undefined =>
    Script.fromIntegerValue(scripts.get(sample.codePointAt(0)!))?.shortName();
  const group = root.groups.find(({ sample }) => scriptOf(sample) === code);
  if (!group) throw new RangeError(`Only scripts can be reordered, and ${code} is none.`);
  return group.firstPrimary;
}

/**
 * The `reordering` of packages/collator/src/data/tailoring.ts: the named scripts go first, after the digits. A last
 * "others" says no more than that.
 */
export function computeReordering(root: Root, codes: string[]): number[] {
  const afterDigits = root.groups.filter(({ firstPrimary }) => firstPrimary > firstPrimaryOf(root, DIGIT_SAMPLE));
  const bounds = [...new Set(afterDigits.map(({ firstPrimary }) => firstPrimary))];
  const named = (codes.at(-1) === 'others' ? codes.slice(0, -1) : codes).map((code) => findScriptStart(root, code));
  const shifts = new Map<number, number>();
  let target = bounds[0];
  for (const start of new Set([...named, ...bounds])) {
    shifts.set(start, target - start);
    target += (bounds[bounds.indexOf(start) + 1] ?? start) - start;
  }
  const changes = bounds.filter((start, index) => shifts.get(start) !== (shifts.get(bounds[index - 1]) ?? 0));
  return changes.flatMap((start) => [start, shifts.get(start)!]);
}
