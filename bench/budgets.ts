/** The sizes of scripts and of apps, against what they may take. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { formatTable } from '../scripts/lib/text-tables.ts';
import { bundle } from '../tests/engines/bundles.ts';
import { APPS, bundleApp, PEER_APPS } from './apps.ts';
import { measureBytecode } from './bytecode.ts';
import { installPeers } from './formatjs.ts';

interface Budget {
  readonly title: string;
  readonly features: string;
  /** Gzipped, in units of 1,000 bytes. */
  readonly kilobytes: number;
}

export interface Size {
  readonly title: string;
  readonly kilobytes?: number;
  readonly minified: number;
  readonly gzipped: number;
  readonly bytecode?: number;
}

export const ALL_BUT_COLLATOR =
  'Locale,PluralRules,NumberFormat,DateTimeFormat,ListFormat,RelativeTimeFormat,DisplayNames,DurationFormat,Segmenter';

/** For `intl402 bundle --locales en`, prerequisites included. */
const BUDGETS: readonly Budget[] = [
  { title: 'PluralRules', features: 'PluralRules', kilobytes: 21 },
  { title: 'NumberFormat', features: 'NumberFormat', kilobytes: 40 },
  { title: 'DateTimeFormat with all zones', features: 'DateTimeFormat', kilobytes: 109 },
  { title: 'The nine constructors other than Collator', features: ALL_BUT_COLLATOR, kilobytes: 200 },
  { title: 'Collator', features: 'Collator', kilobytes: 100 },
];

function sizeOf({ title, kilobytes }: Pick<Size, 'title' | 'kilobytes'>, code: Uint8Array): Size {
  return { title, kilobytes, minified: code.length, gzipped: gzipSync(code).length };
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

export function isWithinBudget({ gzipped, kilobytes = Infinity }: Size): boolean {
  return gzipped <= kilobytes * 1000;
}

export function formatSizes(heading: 'Script for en' | 'App', sizes: readonly Size[]): string {
  const format = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;
  const rows = sizes.map((size) => [
    size.title,
    format(size.minified),
    format(size.gzipped),
    size.kilobytes === undefined ? '' : `${size.kilobytes} KB${isWithinBudget(size) ? '' : ' EXCEEDED'}`,
    ...(size.bytecode === undefined ? [] : [format(size.bytecode)]),
  ]);
  return formatTable([[heading, 'Minified', 'Gzipped', 'Budget', 'Hermes bytecode'].slice(0, rows[0].length), ...rows]);
}
