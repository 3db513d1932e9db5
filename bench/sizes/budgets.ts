/** The most that each app and script may take gzipped, in bytes. */
import { readFileSync, writeFileSync } from 'node:fs';
import { inRoot } from '../../scripts/lib/paths.ts';
import type { Size } from './measure.ts';

const FILE = inRoot('bench/sizes/budgets.json');

/** Versions of zlib differ a little. */
const HEADROOM = 1.005;

export function readBudgets(): Partial<Record<string, number>> {
  return JSON.parse(readFileSync(FILE, 'utf8'));
}

export function writeBudgets(sizes: readonly Size[]): void {
  const budgets = sizes.map(({ title, gzipped }) => [title, Math.ceil((gzipped * HEADROOM) / 100) * 100]);
  writeFileSync(FILE, `${JSON.stringify(Object.fromEntries(budgets), undefined, 2)}\n`);
}

/** Why the size fails the check, if it does. */
export function findFault({ title, gzipped }: Size, budget: number | undefined): string | undefined {
  if (budget === undefined) return `${title} has no budget. Run \`npm run size -- --write-budgets\``;
  return gzipped > budget ? `${title} takes ${gzipped} bytes gzipped, over its budget of ${budget}` : undefined;
}
