/** `npm run bench` */
import { parseArgs } from 'node:util';
import { oneOf, runCommand, UsageError, wholeNumber } from '../scripts/lib/command-line.ts';
import { findEngine, requireEngine, whyAbsent, type Engine, type EngineName } from '../tests/engines/engines.ts';
import { selectWorkloads } from './catalogue.ts';
import { writeDocs } from './docs.ts';
import { measureHeap } from './heap.ts';
import { PEERS, type Peer, type RunOptions } from './implementations.ts';
import { formatGrowth, formatHeap, formatSpeed, type EngineResults } from './report.ts';
import { bundleEarlier, formatSearch, measureSearch, selectRaces, type SearchRow } from './search/table.ts';
import { compareSpeed, measureGrowth } from './speed.ts';
import { compareStartUp, START_UP } from './start-up.ts';

const ENGINES: readonly EngineName[] = ['node26', 'hermes', 'quickjs'];

const USAGE = `Usage: npm run bench -- [--engine NAME] [--peers LIST] [--rounds N] [--best] [--verbose] [FILTER...]

  --engine NAME  ${ENGINES.join(', ')}; all of them by default
  --peers LIST   What to compare with: none, or some of ${PEERS.join(',')}; all of them by default
  --rounds N     The processes that each implementation gets, of which the median counts; 3 by default
  --best         Count the best sample instead, which other work on the machine disturbs less
  --verbose      Print each implementation's first result, or why it has none
  --earlier DIR  A built checkout of an earlier version, whose \`find\` is timed beside \`filter\`
  --write-docs   Rewrite the tables and the chart of docs/performance.md
  FILTER         Part of a workload's name or file name, or one of: ${START_UP}, heap, growth, trick`;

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

await runCommand(async () => {
  const { values, positionals: filters } = parseArgs({
    allowPositionals: true,
    options: {
      engine: { type: 'string' },
      peers: { type: 'string' },
      best: { type: 'boolean', default: false },
      rounds: { type: 'string', default: '3' },
      verbose: { type: 'boolean', default: false },
      earlier: { type: 'string' },
      'write-docs': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const rounds = wholeNumber('--rounds', values.rounds, 1);
  const options: RunOptions = {
    rounds,
    peers: parsePeers(values.peers),
    takesBest: values.best,
    verbose: values.verbose,
  };
  const matches = (label: string): boolean =>
    filters.length === 0 || filters.some((filter) => label.toLowerCase().includes(filter.toLowerCase()));
  const { workloads, growth } = await selectWorkloads(matches);
  const races = selectRaces(matches);
  if (workloads.length + growth.length + races.length === 0 && !matches(START_UP) && !matches('heap')) {
    throw new UsageError(`No workload has ${filters.join(' or ')} in its name`);
  }

  if (values['write-docs'] && (filters.length > 0 || values.engine || values.peers || values.best))
    throw new UsageError('--write-docs needs a whole run: no filter, --engine, --peers or --best');

  const engines = values['write-docs'] ? ENGINES.map(requireEngine) : findEngines(values.engine);
  const speed: EngineResults[] = [];
  const search: SearchRow[] = [];
  const earlier = values.earlier && bundleEarlier(values.earlier);
  for (const engine of engines) {
    console.error(`Measuring on ${engine.title}`);
    const comparisons = await compareSpeed(engine, workloads, options);
    if (matches(START_UP)) comparisons.push(...(await compareStartUp(engine, options)));
    const results = { engine: engine.name, title: engine.title, comparisons };
    if (comparisons.length > 0) console.log(`\n${engine.title}\n${formatSpeed(results)}\n`);
    speed.push(results);
    search.push(...(await measureSearch(engine, races, earlier, options)));
  }
  if (search.length > 0) console.log(`${formatSearch(search)}\n`);

  const node = engines.find((engine) => engine.name === 'node26');
  if (!node) return true;
  const heap = matches('heap') ? await measureHeap(node) : undefined;
  if (heap) console.log(`${formatHeap(heap)}\n`);
  const growthFigures = await measureGrowth(node, growth, options);
  if (growth.length > 0) console.log(`${formatGrowth(growthFigures)}\n`);
  if (values['write-docs']) await writeDocs({ speed, search, heap: heap!, growth: growthFigures, rounds });
  return true;
});
