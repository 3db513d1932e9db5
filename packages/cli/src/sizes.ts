/** The table of sizes that both commands print. */
import { gzipSync } from 'node:zlib';
import { OPT_IN_KINDS, type Slice } from '../../core/src/data/slice.ts';

export interface Part {
  readonly label: string;
  readonly text: string;
}

/** With more locales than this, their data is shown by service. */
const MAX_LOCALE_ROWS = 12;

/** A part for each locale, parents included, and for each opt-in kind. `texts` has each slice as it is written. */
export function dataParts(slices: readonly Slice[], texts: readonly string[]): Part[] {
  const isOptIn = ({ kind }: Slice): boolean => OPT_IN_KINDS.includes(kind);
  const localeCount = new Set(slices.filter((slice) => !isOptIn(slice)).map(({ id }) => id)).size;
  const groups = new Map<string, string>();
  for (const [index, slice] of slices.entries()) {
    const label = `data: ${isOptIn(slice) || localeCount > MAX_LOCALE_ROWS ? slice.kind : slice.id}`;
    groups.set(label, (groups.get(label) ?? '') + texts[index]);
  }
  return Array.from(groups, ([label, text]) => ({ label, text }));
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} KB`.padStart(13);
}

/** Each part is compressed alone, so the parts add up to more than a total that is compressed as one. */
export function formatSizes(parts: readonly Part[]): string {
  const width = Math.max(...parts.map(({ label }) => label.length));
  const rows = parts.map(({ label, text }) => {
    const bytes = Buffer.from(text);
    return label.padEnd(width) + kilobytes(bytes.length) + kilobytes(gzipSync(bytes).length);
  });
  return ['Part'.padEnd(width) + 'Size'.padStart(13) + 'Gzipped'.padStart(13), ...rows].join('\n');
}
