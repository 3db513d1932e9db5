/** The sizes of scripts and of apps, against what they may take. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { formatTable } from '../scripts/lib/text-tables.ts';
import { bundle } from '../tests/engines/bundles.ts';
import { APPS, bundleApp, FIXED_COST, PEER_APPS, type Limits } from './apps.ts';
import { measureBytecode } from './bytecode.ts';
import { installPeers } from './formatjs.ts';

interface Budget extends Limits {
  readonly features: string;
}

export interface Size extends Limits {
  readonly minified: number;
  readonly gzipped: number;
  readonly bytecode?: number;
}

export const ALL_BUT_COLLATOR =
  'Locale,PluralRules,NumberFormat,DateTimeFormat,ListFormat,RelativeTimeFormat,DisplayNames,DurationFormat,Segmenter';

/** For `intl402 bundle --locales en`, prerequisites included. */
const BUDGETS: readonly Budget[] = [
  {
    title: 'PluralRules',
    features: 'PluralRules',
    kilobytes: 21,
    miss: { ceiling: 24.1, cause: `${FIXED_COST}, and a script can load data on demand` },
  },
  { title: 'NumberFormat', features: 'NumberFormat', kilobytes: 40 },
  { title: 'DateTimeFormat with all zones', features: 'DateTimeFormat', kilobytes: 109 },
  { title: 'The nine constructors other than Collator', features: ALL_BUT_COLLATOR, kilobytes: 200 },
  { title: 'Collator', features: 'Collator', kilobytes: 100 },
];

function sizeOf({ title, kilobytes, miss }: Limits, code: Uint8Array): Size {
  return { title, kilobytes, miss, minified: code.length, gzipped: gzipSync(code).length };
}

export function measureScripts(): Size[] {
  return BUDGETS.map((budget) => sizeOf(budget, readFileSync(bundle({ locales: 'en', features: budget.features }))));
}

export function measureApps(): Size[] {
  return APPS.map((app) => sizeOf(app, bundleApp(app)));
}

/** With the peers, and the bytecode of each. It installs the peers and Metro. */
export async function compareApps(): Promise<Size[]> {
  installPeers();
  const apps = [...APPS, ...PEER_APPS];
  const bytecode = await measureBytecode(apps);
  return apps.map((app, index) => ({ ...sizeOf(app, bundleApp(app)), bytecode: bytecode[index] }));
}

function isWithinBudget({ gzipped, kilobytes = Infinity }: Size): boolean {
  return gzipped <= kilobytes * 1000;
}

/** Why the size fails the check, if it does. */
export function findFault(size: Size): string | undefined {
  const { title, gzipped, kilobytes, miss } = size;
  if (miss && isWithinBudget(size)) return `${title} now meets its budget. Remove its \`miss\` in bench/`;
  const limit = miss?.ceiling ?? kilobytes ?? Infinity;
  if (gzipped <= limit * 1000) return undefined;
  return `${title} takes ${gzipped} bytes gzipped, over its ${miss ? 'ceiling' : 'budget'} of ${limit} KB`;
}

export function formatSizes(heading: 'Script for en' | 'App', sizes: readonly Size[]): string {
  const format = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;
  const rows = sizes.map((size) => [
    size.title,
    format(size.minified),
    format(size.gzipped),
    size.kilobytes === undefined ? '' : `${size.kilobytes} KB${isWithinBudget(size) ? '' : ', MISSED'}`,
    ...(size.bytecode === undefined ? [] : [format(size.bytecode)]),
  ]);
  const causes = sizes.flatMap(({ title, miss }) => (miss ? `- ${title}: missed, because ${miss.cause}.` : []));
  const table = formatTable([
    [heading, 'Minified', 'Gzipped', 'Budget', 'Hermes bytecode'].slice(0, rows[0].length),
    ...rows,
  ]);
  return [table, causes.join('\n')].filter(Boolean).join('\n\n');
}
