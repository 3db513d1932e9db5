/** `npm run size`: fails when a script or an app is over its budget. */
import { parseArgs } from 'node:util';
import { runCommand } from '../scripts/lib/command-line.ts';
import { writeBlocks } from '../scripts/lib/generated-docs.ts';
import { formatTable } from '../scripts/lib/text-tables.ts';
import { installPeers } from './formatjs.ts';
import { openRelease, type Release } from './implementations.ts';
import { APPS, PEER_APPS, SCRIPTS } from './sizes/apps.ts';
import { findFault, readBudgets, writeBudgets } from './sizes/budgets.ts';
import { measureBytecode } from './sizes/bytecode.ts';
import { measureEarlier, measureSize, type Size } from './sizes/measure.ts';

const USAGE = `Usage: npm run size -- [OPTION...]

  --earlier DIR    Also show the growth since this built checkout of an earlier release
  --compare        Also show the peers and the Hermes bytecode. It installs them and Metro on first use
  --write-docs     Put that comparison in docs/performance.md
  --write-budgets  Set each budget just above today's size`;

const ITEMS = [...APPS, ...SCRIPTS];

function formatBudgets(sizes: readonly Size[], release: Release | undefined): string {
  const budgets = readBudgets();
  const rows = sizes.map(({ title, minified, gzipped }, index) => {
    const before = release && measureEarlier(ITEMS[index], release)?.gzipped;
    const growth = before === undefined ? ['', ''] : [before, gzipped - before];
    return [title, minified, gzipped, budgets[title] ?? '', ...(release ? growth : [])];
  });
  const header = ['Bytes', 'Minified', 'Gzipped', 'Budget', ...(release ? [release.name, 'Growth'] : [])];
  return formatTable([header, ...rows]);
}

async function compareWithPeers(sizes: readonly Size[]): Promise<string> {
  installPeers();
  const apps = [...APPS, ...PEER_APPS];
  const bytecode = new Map((await measureBytecode(apps)).map((bytes, index) => [apps[index].title, bytes]));
  const kilobytes = new Intl.NumberFormat('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const rows = [...sizes, ...PEER_APPS.map((app) => measureSize(app))].map(({ title, minified, gzipped }) => [
    title,
    ...[minified, gzipped, bytecode.get(title)].map((bytes) => (bytes ? kilobytes.format(bytes / 1000) : '')),
  ]);
  return formatTable([['KB', 'Minified', 'Gzipped', 'Hermes bytecode'], ...rows]);
}

await runCommand(async () => {
  const flag = { type: 'boolean' } as const;
  const { values } = parseArgs({
    options: { earlier: { type: 'string' }, compare: flag, 'write-docs': flag, 'write-budgets': flag, help: flag },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const release = values.earlier === undefined ? undefined : openRelease(values.earlier);
  const sizes = ITEMS.map((item) => measureSize(item));
  if (values['write-budgets']) writeBudgets(sizes);
  console.log(formatBudgets(sizes, release));
  if (values.compare || values['write-docs']) {
    const table = await compareWithPeers(sizes);
    console.log(`\n${table}`);
    if (values['write-docs']) await writeBlocks('docs/performance.md', { size: table });
  }
  const budgets = readBudgets();
  const faults = sizes.flatMap((size) => findFault(size, budgets[size.title]) ?? []);
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
});
