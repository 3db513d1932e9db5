/** The tables and the chart of docs/performance.md, from one whole run. */
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, machine, type } from 'node:os';
import { writeBlocks } from '../scripts/lib/generated-docs.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import type { EngineName } from '../tests/engines/engines.ts';
import { compareApps, formatSizes, measureScripts } from './budgets.ts';
import { drawChart, type Series } from './chart.ts';
import type { HeapFigures } from './heap.ts';
import { PEERS, type Implementation } from './implementations.ts';
import { formatGrowth, formatHeap, formatRatio, formatSpeed, speedUp, type EngineResults } from './report.ts';
import { formatSearch, type SearchRow } from './search/table.ts';
import type { Growth } from './speed.ts';

export interface WholeRun {
  readonly speed: readonly EngineResults[];
  readonly search: readonly SearchRow[];
  readonly heap: HeapFigures;
  readonly growth: readonly Growth[];
  readonly rounds: number;
}

function describeRun(rounds: number): string {
  const { dependencies } = JSON.parse(readFileSync(inRoot('bench/package.json'), 'utf8'));
  const { devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
  const versions = ['numberformat', 'datetimeformat'].map(
    (name) => `\`intl-${name}\` ${dependencies[`@formatjs/intl-${name}`]}`,
  );
  return (
    `All figures are from one run of \`npm run bench -- --rounds ${rounds} --write-docs\`, on ` +
    `${availableParallelism()} cores (${cpus()[0].model.trim()}, ${type()} ${machine()}).\n` +
    `FormatJS is ${versions.join(', ')} and the others in [bench/package.json](../bench/package.json).\n` +
    `Native is Node's own \`Intl\`, which is ICU. ICU4X is the npm package \`icu\` ${devDependencies.icu}.`
  );
}

function listLosses(speed: readonly EngineResults[]): string {
  const losses = speed.flatMap(({ title, comparisons }) =>
    comparisons.flatMap(({ name, figures }) =>
      PEERS.flatMap((other) => {
        const ratio = speedUp(figures, other);
        return ratio !== undefined && ratio < 1
          ? `- ${name}, on ${title}: ${formatRatio(ratio)} the speed of ${other}`
          : [];
      }),
    ),
  );
  return losses.join('\n') || 'Nowhere in this run.';
}

function chartOf(speed: readonly EngineResults[]): string {
  const rows = speed[0].comparisons.filter(({ isCharted }) => isCharted).map(({ name }) => name);
  function against(other: Implementation, engine: EngineName): Series {
    const { title, comparisons } = speed.find((results) => results.engine === engine)!;
    const ratios = rows.map((row) => speedUp(comparisons.find(({ name }) => name === row)!.figures, other));
    return { title: `against ${other} on ${title}`, ratios };
  }
  return drawChart(rows, [against('FormatJS', 'node26'), against('FormatJS', 'hermes'), against('native', 'node26')]);
}

export async function writeDocs({ speed, search, heap, growth, rounds }: WholeRun): Promise<void> {
  writeFileSync(inRoot('docs/performance.svg'), chartOf(speed));
  await writeBlocks('docs/performance.md', {
    run: describeRun(rounds),
    losses: listLosses(speed),
    ...Object.fromEntries(speed.map((results) => [results.engine, formatSpeed(results)])),
    size: formatSizes('Script for en', measureScripts()),
    apps: formatSizes('App', await compareApps()),
    search: formatSearch(search),
    heap: formatHeap(heap),
    growth: formatGrowth(growth),
  });
}
