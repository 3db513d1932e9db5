/** The README's two imports give the text of `polyfill-force` in every locale, whatever the host. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { listSlices } from '../../packages/cli/src/slices.ts';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { writeScratchFile } from '../../scripts/lib/processes.ts';
import { findExamples } from '../docs/examples.ts';
import { HOSTS } from './hosts.ts';

const [example] = findExamples(readFileSync(inRoot('README.md'), 'utf8'));
const LOCALES = listSlices(inRoot('data'), 'date-time-format');

function bundleApp(polyfill: string): string {
  const contents = `globalThis.lines = []; const console = { log: (line) => lines.push(line) };
    ${example.code.replace('intl402/polyfill', polyfill)}
    for (const locale of ${JSON.stringify(LOCALES)}) {
      const date = new Date(0).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
      console.log([locale, date, (-1234567.5).toLocaleString(locale)].join(' | '));
    }`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false });
  return writeScratchFile('app.js', outputFiles[0].text);
}

const app = bundleApp('intl402/polyfill');
let forced: Promise<string[]>;

for (const name of ['workerd', 'Chromium', 'Node 20', 'Node 26', 'Android', 'iOS']) {
  test(`on ${name}`, { skip: HOSTS[name].skip || HOSTS['Node 26'].skip }, async () => {
    const expected = await (forced ??= HOSTS['Node 26'].evaluate([bundleApp('intl402/polyfill-force')], 'lines'));
    assert.ok(expected.includes('cy | 1 Ionawr 1970 | -1,234,567.5') && expected.length > 766);
    const lines = await HOSTS[name].evaluate([app], 'lines');
    const differences = lines.flatMap((line, index) =>
      line === expected[index] ? [] : `${line} ≠ ${expected[index]}`,
    );
    assert.deepEqual([differences, lines.length], [[], expected.length]);
  });
}
