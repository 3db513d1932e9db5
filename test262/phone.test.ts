/** The suite with the unforced polyfill over a phone's Intl. The polyfill keeps what that Intl accepts and gets right. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inRoot } from '../scripts/lib/paths.ts';
import { findEngine, whyAbsent } from '../tests/engines/engines.ts';
import { isSetUp } from './checkout.ts';
import { judge } from './results.ts';
import { namedTarget, runSuite } from './run.ts';
import { bundleForSuite } from './suite-bundle.ts';
import { listFiles } from './suite.ts';

const PHONE = inRoot('tests/hosts/phone.cjs');

const TRACED_TO_THE_STAND_IN = [
  // Its ICU takes these as zones, and a call that the host answered must not start to throw.
  'DateTimeFormat/offset-timezone-no-unicode-minus-sign.js',
  'DateTimeFormat/timezone-legacy-non-iana.js',
  // These need Temporal's amendment that a link keeps its name, which the host lacks.
  'DateTimeFormat/canonicalize-timezone.js',
  'DateTimeFormat/canonicalize-utc-timezone.js',
  'DateTimeFormat/timezone-case-insensitive.js',
  'DateTimeFormat/timezone-not-canonicalized.js',
].sort();

const skip = (!isSetUp() && 'test262 is not set up') || (!findEngine('node26') && whyAbsent('node26'));

test('over a phone, the only further failures are those of the stand-in by itself', { skip }, async () => {
  const target = namedTarget('fast');
  const results = await runSuite(target, listFiles([]), [PHONE, bundleForSuite({ force: false })]);
  const failures = judge(results, target.expectedFailures).unexpectedFailures.map(({ file }) => file);
  assert.deepEqual(failures.sort(), TRACED_TO_THE_STAND_IN);
  const alone = await runSuite(target, TRACED_TO_THE_STAND_IN, [PHONE]);
  assert.deepEqual(new Set(alone.map(({ status }) => status)), new Set(['failed']));
});
