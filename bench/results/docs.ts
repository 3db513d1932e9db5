/** The times, the memory and the chart in docs/performance.md, from one whole run. */
import { readFileSync, writeFileSync } from 'node:fs';
import { writeBlocks } from '../../scripts/lib/generated-docs.ts';
import { inRoot } from '../../scripts/lib/paths.ts';
import { formatTable } from '../../scripts/lib/text-tables.ts';
import { PEERS } from '../implementations.ts';
import { SMALLER_INPUT } from '../speed.ts';
import { START_UP } from '../start-up.ts';
import { drawChart, type Series } from './chart.ts';
import {
  ENGINE_TITLES,
  groupBy,
  OURS,
  shareOf,
  speedUp,
  type Row,
  type Run,
  type Section,
  type TimedEngine,
} from './rows.ts';
import { formatFigure, formatNumber, formatShare, formatSpeedUp, NO_FIGURE, othersOf } from './tables.ts';

const ENGINES = Object.keys(ENGINE_TITLES) as TimedEngine[];

/** The rows of one name, by engine. */
type Line = Partial<Record<TimedEngine, Row>>;

function linesOf({ rows }: Run, section: Section): Map<string, Line> {
  const lines = new Map<string, Line>();
  for (const row of rows)
    if (row.section === section) lines.set(row.name, { ...lines.get(row.name), [row.engine!]: row });
  return lines;
}

function describeRun({ machine, rounds }: Run): string {
  const { dependencies } = JSON.parse(readFileSync(inRoot('bench/package.json'), 'utf8'));
  const { devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
  return (
    `Times and memory are from one run of [\`npm run bench\`](../bench/README.md) with up to ${rounds} rounds, on ${machine}.\n` +
    `FormatJS is \`intl-numberformat\` ${dependencies['@formatjs/intl-numberformat']} and [its siblings](../bench/package.json). ` +
    `ICU4X is the npm package \`icu\` ${devDependencies.icu}.`
  );
}

/** Our time, and the speed-up over `other` where there is one. */
function timeAndSpeedUp(row: Row | undefined, other: string): string {
  if (!row) return NO_FIGURE;
  const time = formatNumber(row.figures[OURS]);
  return other in row.figures ? `${time} (${formatSpeedUp(speedUp(row, other))})` : time;
}

function peerTable(lines: Iterable<[string, Line]>): string {
  // A row with a rival is in the next table, or only in the benchmark's own output.
  const shown = [...lines].filter(
    ([name, line]) => name.startsWith(START_UP) || PEERS.some((peer) => peer in line.node26!.figures),
  );
  const body = shown.map(([name, line]) => [
    name,
    ...ENGINES.map((engine) => timeAndSpeedUp(line[engine], 'FormatJS')),
    ...['native', 'ICU4X'].map((other) => formatSpeedUp(line.node26 && speedUp(line.node26, other))),
  ]);
  return formatTable([['µs', ...Object.values(ENGINE_TITLES), 'Native', 'ICU4X'], ...body]);
}

const LIBRARIES = ['intl-messageformat', '@formatjs/intl-localematcher'];

function libraryTable(lines: Iterable<[string, Line]>): string {
  const body = [...lines].flatMap(([name, line]) => {
    const library = LIBRARIES.find((each) => line.node26?.figures[each]);
    return library
      ? [[`${name}, against \`${library}\``, ...ENGINES.map((engine) => timeAndSpeedUp(line[engine], library))]]
      : [];
  });
  return formatTable([['µs, and the speed-up', ...Object.values(ENGINE_TITLES)], ...body]);
}

function formatSpan(figures: readonly number[], format: (figure: number) => string): string {
  return `${format(Math.min(...figures))}–${format(Math.max(...figures))}`;
}

/** A line for each task, over its scripts. */
function searchTable({ rows }: Run): string {
  const races = rows.filter(({ section }) => section === 'search');
  const engines = [...new Set(races.map(({ engine }) => engine!))];
  const tasks = groupBy(races, ({ name }) => name.slice(0, name.lastIndexOf(', ')));
  const body = [...tasks].map(([task, ofTask]) => [
    task,
    ...engines.map((engine) => {
      const scripts = ofTask.filter((row) => row.engine === engine);
      const times = formatSpan(
        scripts.map(({ figures }) => figures[OURS] / 1000),
        formatNumber,
      );
      return `${times} (${formatSpan(
        scripts.map((row) => shareOf(row, 'the trick')!),
        formatShare,
      )})`;
    }),
  ]);
  return formatTable([['ms', ...engines.map((engine) => ENGINE_TITLES[engine])], ...body]);
}

function listLosses({ rows }: Run): string {
  const losses = rows.flatMap((row) =>
    [...PEERS, ...LIBRARIES].flatMap((other) =>
      row.section === 'speed' && speedUp(row, other)! < 1
        ? `- ${row.name}, on ${ENGINE_TITLES[row.engine!]}: ${formatSpeedUp(speedUp(row, other))} the speed of ${other}`
        : [],
    ),
  );
  return losses.join('\n') || 'Nowhere in this run.';
}

function figureTable(heading: string, { rows }: Run, section: Section): string {
  const body = rows
    .filter((row) => row.section === section && row.unit !== 'µs')
    .map((row) => {
      const notes = othersOf(row).map((other) => ` (${other}: ${formatFigure(row.figures[other], row.unit)})`);
      return [row.name, formatFigure(row.figures[OURS], row.unit) + notes.join('')];
    });
  return formatTable([[heading, OURS], ...body]);
}

function describeGrowth({ rows }: Run): string {
  const factorsOf = (unit: Row['unit']): number[] =>
    rows.flatMap((row) => (row.section === 'growth' && row.unit === unit ? shareOf(row, SMALLER_INPUT)! : []));
  return (
    `On ${factorsOf('µs').length} hard inputs, such as long runs of combining marks, ten times the input takes ` +
    `${formatSpan(factorsOf('µs'), formatShare)} the time on Node, and allocates at most ` +
    `${formatShare(Math.max(...factorsOf('bytes')))} the bytes.`
  );
}

function chartOf(lines: ReadonlyMap<string, Line>): string {
  const charted = [...lines].filter(([, line]) => line.node26?.isCharted);
  const against = (other: string, engine: TimedEngine): Series => ({
    title: `${other} on ${ENGINE_TITLES[engine]}`,
    ratios: charted.map(([, line]) => speedUp(line[engine]!, other)),
  });
  return drawChart(
    charted.map(([name]) => name),
    [
      against('FormatJS', 'node26'),
      against('FormatJS', 'hermes-next'),
      against('FormatJS', 'hermes'),
      against('native', 'node26'),
    ],
  );
}

export async function writeDocs(run: Run): Promise<void> {
  const speed = linesOf(run, 'speed');
  writeFileSync(inRoot('docs/performance.svg'), chartOf(speed));
  await writeBlocks('docs/performance.md', {
    run: describeRun(run),
    speed: peerTable(speed),
    libraries: libraryTable(speed),
    losses: listLosses(run),
    search: searchTable(run),
    'first-calls': figureTable('First calls', run, 'first calls'),
    memory: figureTable('Memory', run, 'memory'),
    growth: describeGrowth(run),
  });
}
