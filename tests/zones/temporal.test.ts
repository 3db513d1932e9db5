/** Temporal polyfills on this package, against the same on Node 26's own Intl. ZONES=all takes every link. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { lowerScript } from '../../scripts/lib/lower-script.ts';
import { inRoot } from '../../scripts/lib/paths.ts';
import { writeScratchFile } from '../../scripts/lib/processes.ts';
import { createRandom } from '../../scripts/lib/random.ts';
import { entriesOf, readJson } from '../../scripts/lib/sources.ts';
import { findZone } from '../../scripts/slicers/time-zones/identifiers.ts';
import { bundle } from '../engines/bundles.ts';
import { findEngine, HERMES_NAMES, whyAbsent, type EngineName } from '../engines/engines.ts';
import { SWEEPS_ALL } from './zoneinfo.ts';

const FLAGS = { locales: 'en', features: 'DateTimeFormat' };
const WITHOUT_TEMPORAL = writeScratchFile('without-temporal.js', 'delete globalThis.Temporal;');

/** Each name with its target in the tz database, and with its primary zone where that is another. */
function listLinks(): [string, string][] {
  const random = createRandom(24);
  const always = ['Asia/Calcutta', 'Etc/UTC', 'Europe/Oslo', 'Europe/Kiev', 'EST5EDT', 'GMT'];
  return entriesOf(readJson('tzdata/timezone-data.json').zones)
    .filter(([name]) => SWEEPS_ALL || always.includes(name) || random.chance(0.03))
    .flatMap(([name, target]) => {
      const others = new Set([typeof target === 'string' ? target : name, findZone(name)?.id ?? 'UTC']);
      return [...others]
        .filter((other) => other !== name && name !== 'Factory')
        .map((other): [string, string] => [name, other]);
    });
}

const COMPARE = `${JSON.stringify(listLinks())}.map(function (names) {
  var start = Polyfill.ZonedDateTime.from('2024-01-15T12:00[' + names[0] + ']');
  var end = Polyfill.ZonedDateTime.from('2024-07-20T15:00[' + names[1] + ']');
  var days;
  try { days = start.until(end, { largestUnit: 'days' }); } catch (error) { days = error.name; }
  return [names, start.equals(start.withTimeZone(names[1])), days, end.since(start), start].join(' ');
})`;

/** As a script that every engine takes, which sets the global `Polyfill`. */
function bundlePolyfill(name: string): string {
  const stdin = { contents: `globalThis.Polyfill = require('${name}').Temporal;`, resolveDir: inRoot('tests/engines') };
  const { outputFiles } = buildSync({ stdin, bundle: true, write: false, target: 'es2020' });
  return writeScratchFile('temporal.js', lowerScript(outputFiles[0].text));
}

function asPhone(system: string): string[] {
  const device = writeScratchFile('phone.js', `var phone = { system: '${system}', locale: 'en-US', timeZone: 'UTC' };`);
  return [device, inRoot('tests/hosts/phone.cjs')];
}

const HOSTS: [title: string, engine: EngineName, prelude: string[], force: boolean][] = [
  ...HERMES_NAMES.map((name): (typeof HOSTS)[number] => [name, name, [], false]),
  ['Android', 'node26', asPhone('android'), false],
  ['iOS', 'node26', asPhone('ios'), false],
  ['Node 22', 'node22', [], false],
  ['Node 22, forced', 'node22', [], true],
];

const node26 = findEngine('node26');

for (const name of ['temporal-polyfill', '@js-temporal/polyfill']) {
  describe(
    `${name} compares and subtracts across links as on Node 26`,
    { skip: !node26 && whyAbsent('node26') },
    () => {
      let polyfill: string;
      let expected: Promise<string[]>;
      for (const [title, engineName, prelude, force] of HOSTS) {
        const engine = findEngine(engineName);
        test(title, { skip: !engine && whyAbsent(engineName) }, async () => {
          polyfill ??= bundlePolyfill(name);
          expected ??= node26!.evaluate([WITHOUT_TEMPORAL, polyfill], COMPARE);
          const files = [WITHOUT_TEMPORAL, ...prelude, bundle(force ? { ...FLAGS, force } : FLAGS), polyfill];
          assert.deepEqual(await engine!.evaluate(files, COMPARE), await expected);
          assert.ok((await expected).some((line) => line.startsWith('Asia/Calcutta,Asia/Kolkata true P187DT3H')));
        });
      }
    },
  );
}
