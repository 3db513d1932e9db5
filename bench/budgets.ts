/** The size of `intl402 bundle --locales en`, prerequisites included, against what it may take. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { formatTable } from '../scripts/lib/text-tables.ts';
import { bundle } from '../tests/engines/bundles.ts';

interface Budget {
  readonly title: string;
  readonly features: string;
  /** Gzipped, in units of 1,000 bytes. */
  readonly kilobytes: number;
}

export interface Size extends Budget {
  readonly minified: number;
  readonly gzipped: number;
}

export const ALL_BUT_COLLATOR =
  'Locale,PluralRules,NumberFormat,DateTimeFormat,ListFormat,RelativeTimeFormat,DisplayNames,DurationFormat,Segmenter';

const BUDGETS: readonly Budget[] = [
  { title: 'PluralRules', features: 'PluralRules', kilobytes: 21 },
  { title: 'NumberFormat', features: 'NumberFormat', kilobytes: 40 },
  { title: 'DateTimeFormat with all zones', features: 'DateTimeFormat', kilobytes: 109 },
  { title: 'The nine constructors other than Collator', features: ALL_BUT_COLLATOR, kilobytes: 200 },
  { title: 'Collator', features: 'Collator', kilobytes: 100 },
];

export function measureSizes(): Size[] {
  return BUDGETS.map((budget) => {
    const script = readFileSync(bundle({ locales: 'en', features: budget.features }));
    return { ...budget, minified: script.length, gzipped: gzipSync(script).length };
  });
}

export function isWithinBudget({ gzipped, kilobytes }: Size): boolean {
  return gzipped <= kilobytes * 1000;
}

export function formatSizes(sizes: readonly Size[]): string {
  const format = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;
  const rows = sizes.map((size) => [
    size.title,
    format(size.minified),
    format(size.gzipped),
    `${size.kilobytes} KB${isWithinBudget(size) ? '' : ' EXCEEDED'}`,
  ]);
  return formatTable([['Bundle for en', 'Minified', 'Gzipped', 'Budget'], ...rows]);
}
