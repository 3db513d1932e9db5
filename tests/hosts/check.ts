/** Tests that are tables of expressions and their values, on hosts with scripts installed. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle, type BundleFlags } from '../engines/bundles.ts';
import { COLLECT_REPORTS, guarded, HOSTS, type Device } from './hosts.ts';

type HostName = keyof typeof HOSTS;

export const PHONES = ['Android', 'iOS'] as const;
export const BARE_ENGLISH = { locales: 'en', 'time-zones': 'none' };
export const ALL_DATA = { locales: 'all', calendars: 'all', collations: 'all' };

/** Waits for as long as a change of the device may go unnoticed. */
export const A_SECOND = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000)';

/** `rows` has the value of each expression. `reports` holds the imports that were reported before it. */
export function check(
  title: string,
  hosts: readonly HostName[],
  flags: BundleFlags | BundleFlags[],
  rows: Record<string, unknown>,
  { device }: { device?: Device } = {},
) {
  for (const name of hosts) {
    test(`${title}, on ${name}`, { skip: HOSTS[name].skip }, async () => {
      const expressions = Object.keys(rows);
      const scripts = [flags].flat().map((each) => bundle(each));
      const files = scripts.length > 0 ? [...scripts, COLLECT_REPORTS] : [];
      const values = await HOSTS[name].evaluate<unknown[]>(files, `[${expressions.map(guarded).join()}]`, device);
      assert.deepEqual(Object.fromEntries(expressions.map((expression, index) => [expression, values[index]])), rows);
    });
  }
}
