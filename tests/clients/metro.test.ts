import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { inRoot } from '../../scripts/lib/paths.ts';
import { outputOf } from '../../scripts/lib/processes.ts';
import { findEngine, whyAbsent } from '../engines/engines.ts';
import { buildWithMetro } from './metro.ts';
import { copyApp, intl402 } from './project.ts';

const hermes = findEngine('hermes');
const options = { skip: !hermes && whyAbsent('hermes') };

const app = copyApp('metro', 'metro');

async function runOnHermes(entry: string, ...flags: string[]): Promise<string> {
  return outputOf('Hermes', await hermes!.run([await buildWithMetro(app, entry, ...flags)]));
}

test('an app built by Metro runs on Hermes', options, async () => {
  await intl402(app, 'slice', '--locales', 'pt-BR', '--time-zones', 'none', '--out', 'data');
  assert.equal(await runOnHermes('index.js'), '1. Jänner 1970 um 01:00 / 1.234,5 / äBz / false\n');
});

for (const [mode, flags] of Object.entries({ production: [], development: ['--dev'] })) {
  test(`it loads the data of one service on demand in ${mode} mode`, options, async () => {
    await intl402(app, 'slice', '--locales', 'pl,de', '--features', 'PluralRules', '--out', 'plurals');
    assert.equal(await runOnHermes('plural-rules.js', ...flags), 'pl-PL few\n');
  });
}

test("React Native's inlineRequires leaves the imports between chunks where they are", () => {
  const requireOfMetro = createRequire(createRequire(import.meta.url).resolve('metro'));
  const { transformSync } = requireOfMetro('@babel/core');
  const { inlineRequiresPlugin } = requireOfMetro('metro-transform-plugins');
  const print = (code: string, plugins: unknown[]) =>
    transformSync(code, { plugins, configFile: false, babelrc: false, compact: true }).code;
  const folder = inRoot('dist/cjs/chunks');
  const chunks = readdirSync(folder).filter((name) => name.endsWith('.js'));
  assert.notEqual(chunks.length, 0);
  const moved = chunks.filter((name) => {
    const code = readFileSync(`${folder}/${name}`, 'utf8');
    return print(code, [inlineRequiresPlugin]) !== print(code, []);
  });
  assert.deepEqual(moved, []);
});
