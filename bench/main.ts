/** `npm run bench` */
import { availableParallelism, cpus, machine, type } from 'node:os';
import { parseArgs } from 'node:util';
import { oneOf, runCommand, UsageError, userPath, wholeNumber } from '../scripts/lib/command-line.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import { findEngine, requireEngine, whyAbsent, type Engine } from '../tests/engines/engines.ts';
import { selectWorkloads } from './catalogue.ts';
import { measureFirstCalls } from './first-calls.ts';
import { measureHeap } from './heap.ts';
import { openRelease, PEERS, type Peer, type RunOptions } from './implementations.ts';
import { compareRuns } from './results/agreement.ts';
import { writeDocs } from './results/docs.ts';
import {
  ENGINE_TITLES,
  groupBy,
  readRun,
  saveRun,
  type Measured,
  type Row,
  type Run,
  type Section,
  type TimedEngine,
} from './results/rows.ts';
import { formatRows } from './results/tables.ts';
import { formatVerdicts, judge } from './results/targets.ts';
import { measureNumericIndex } from './search/numeric-index.ts';
import { measureSizeRows } from './sizes/measure.ts';
import { compareSpeed, measureGrowth } from './speed.ts';
import { compareStartUp, START_UP } from './start-up.ts';

const ENGINES = Object.keys(ENGINE_TITLES) as TimedEngine[];

const USAGE = `Usage: npm run bench -- [OPTION...] [FILTER...]
       npm run bench -- --from FILE [--compare FILE] [--write-docs]

  FILTER          Part of a workload's name or file name, or one of: charted, ${START_UP}, trick, first calls, memory, growth, size
  --engine NAME   ${ENGINES.join(', ')}; all of them by default. The variable HERMES names the program of hermes-next
  --peers LIST    What to compare with: none, or some of ${PEERS.join(',')}; all of them by default
  --earlier DIR   A built checkout of an earlier release, in a folder named after its commit. It may be repeated
  --rounds N      The processes that each implementation gets, of which the lower quartile counts; 5 by default
  --best          Count the best sample instead, which other work on the machine disturbs less
  --verbose       Print each implementation's first result, or why it has none
  --save FILE     Where the figures go; .cache/bench/last.json by default
  --from FILE     Take the figures of a saved run, and measure nothing
  --compare FILE  List the figures that are more than a fifth from those of this saved run, and fail if there are any
  --write-docs    Rewrite the times, the memory and the chart in docs/performance.md`;

const OPTIONS = {
  engine: { type: 'string' },
  peers: { type: 'string' },
  earlier: { type: 'string', multiple: true },
  rounds: { type: 'string', default: '5' },
  best: { type: 'boolean', default: false },
  verbose: { type: 'boolean', default: false },
  save: { type: 'string', default: inRoot('.cache/bench/last.json') },
  from: { type: 'string' },
  compare: { type: 'string' },
  'write-docs': { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

/** For searches, hard inputs and QuickJS, whose turns are long. A whole run should stay within ten minutes. */
const MOST_LONG_ROUNDS = 3;

function findEngines(name: string | undefined): Engine[] {
  if (name) return [requireEngine(oneOf('engine', name, ENGINES))];
  return ENGINES.flatMap((each) => {
    const engine = findEngine(each);
    if (!engine) console.error(whyAbsent(each));
    return engine ?? [];
  });
}

function parsePeers(list: string | undefined): readonly Peer[] {
  if (list === undefined) return PEERS;
  return list === 'none' ? [] : list.split(',').map((name) => oneOf('peer', name, PEERS));
}

/** Prints each table as soon as it has it. */
async function measure(engines: readonly Engine[], filters: readonly string[], options: RunOptions): Promise<Row[]> {
  const matches = (label: string): boolean =>
    filters.length === 0 || filters.some((filter) => label.toLowerCase().includes(filter.toLowerCase()));
  const { workloads, races, growth } = await selectWorkloads(matches);
  const briefly = { ...options, rounds: Math.min(options.rounds, MOST_LONG_ROUNDS) };
  const rows: Row[] = [];
  function add(section: Section, engine: Engine | undefined, measured: readonly Measured[]): void {
    const added = measured.map((row) => ({ ...row, section, engine: engine?.name as TimedEngine | undefined }));
    if (added.length > 0) console.log(`${formatRows(added)}\nAfter ${Math.round(process.uptime())} s\n`);
    rows.push(...added);
  }

  for (const engine of engines) {
    const usual = engine.name === 'quickjs' ? briefly : options;
    add('speed', engine, await compareSpeed(engine, workloads, usual));
    if (matches(START_UP)) add('speed', engine, await compareStartUp(engine, usual));
    if (engine.name !== 'quickjs') add('search', engine, await compareSpeed(engine, races, briefly));
    if (engine.name === 'hermes-next' && matches('first calls'))
      add('first calls', engine, await measureFirstCalls(engine, options));
    if (engine.name !== 'node26') continue;
    if (matches('memory heap')) add('memory', engine, await measureHeap(engine));
    if (matches('memory numeric')) add('memory', engine, await measureNumericIndex(engine));
    add('growth', engine, await measureGrowth(engine, growth, briefly));
  }
  if (matches('size')) add('size', undefined, measureSizeRows(options.earlier));
  if (rows.length === 0) throw new UsageError(`No workload of these engines has ${filters.join(' or ')} in its name`);
  return rows;
}

function describeMachine(): string {
  return `${availableParallelism()} cores (${cpus()[0].model.trim()}, ${type()} ${machine()})`;
}

await runCommand(async () => {
  const { values, positionals: filters } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const reference = values.compare && readRun(userPath(values.compare));
  const requireWhole = (isWhole: boolean): void => {
    if (values['write-docs'] && !isWhole)
      throw new UsageError('--write-docs needs a whole run: HERMES set, and no filter, --engine, --peers or --best');
  };

  let run: Run;
  if (values.from) {
    run = readRun(userPath(values.from));
    requireWhole(run.isWhole);
    for (const rows of groupBy(run.rows, ({ engine, section }) => `${engine} ${section}`).values())
      console.log(`${formatRows(rows)}\n`);
  } else {
    const options: RunOptions = {
      rounds: wholeNumber('--rounds', values.rounds, 1),
      peers: parsePeers(values.peers),
      earlier: (values.earlier ?? []).map(openRelease),
      isFiltered: filters.length > 0,
      takesBest: values.best,
      verbose: values.verbose,
    };
    const engines = findEngines(values.engine);
    const isWhole = engines.length === ENGINES.length && !options.isFiltered && !values.peers && !values.best;
    requireWhole(isWhole);
    run = {
      machine: describeMachine(),
      rounds: options.rounds,
      isWhole,
      rows: await measure(engines, filters, options),
    };
    saveRun(userPath(values.save), run);
  }

  const verdicts = judge(run.rows).filter(({ isMet }) => run.isWhole || isMet !== undefined);
  if (verdicts.length > 0) console.log(formatVerdicts(verdicts));
  if (values['write-docs']) await writeDocs(run);
  if (!reference) return true;
  const { agree, report } = compareRuns(reference, run);
  console.log(`\n${report}`);
  return agree;
});
