/** The recipes of docs/time-zones-and-calendars.md, as they are written there. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { readerOf } from '../../packages/all/test/realms.ts';
import { lowerScript } from '../../scripts/lib/lower-script.ts';
import { COMMAND_FILE, inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { execute, outputOf, scratchPath, writeScratchFile } from '../../scripts/lib/processes.ts';
import { checkExample, normalize } from '../docs/examples.ts';
import { findRecipes } from '../docs/recipes.ts';
import { findEngine, HERMES_NAMES, whyAbsent } from '../engines/engines.ts';
import { buildZoneinfo, NEEDS_ZIC, SYSTEM_FOLDER } from './zoneinfo.ts';

const recipes = findRecipes(readFileSync(inRoot('docs/time-zones-and-calendars.md'), 'utf8'));

test('an app gets new zone rules from its server', NEEDS_ZIC, async (context) => {
  const { commands, files, expected } = recipes.find(({ heading }) => heading === 'Update the rules')!;
  const project = scratchPath('project');
  mkdirSync(project);
  const zoneinfo = buildZoneinfo('# version 2027a\nZ Asia/Tokyo 10 - +10\n');
  const args = commands[0].slice(2).map((word) => (word === SYSTEM_FOLDER ? zoneinfo : word));
  outputOf('The command', await execute(process.execPath, [inRoot(COMMAND_FILE), ...args], { cwd: project }));

  const read = readerOf(join(project, 'public'));
  const server = createServer(({ url }, response) => response.end(read(url!))).listen(0, '127.0.0.1');
  context.after(() => server.close());
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [before, after] = files['update-zones.ts'].split('https://example.com');
  assert.ok(after);
  await checkExample({ line: 0, code: before + origin + after, expected }, ROOT);
});

for (const name of [...HERMES_NAMES, 'node22', 'node26'] as const) {
  const engine = findEngine(name);
  test(`a Temporal polyfill works after this package, on ${name}`, { skip: !engine && whyAbsent(name) }, async () => {
    const { files, expected } = recipes.find(({ heading }) => heading === 'Use a Temporal polyfill')!;
    const { outputFiles } = buildSync({
      stdin: { contents: files['temporal.ts'], resolveDir: ROOT },
      nodePaths: [inRoot('tests/engines/node_modules')],
      define: { 'console.log': 'print' },
      bundle: true,
      write: false,
    });
    const { text } = outputFiles[0];
    const script = writeScratchFile('app.js', name.startsWith('hermes') ? lowerScript(text) : text);
    const printed = outputOf(name, await engine!.run([script]));
    assert.deepEqual(printed.trim().split('\n').map(normalize), expected);
  });
}
