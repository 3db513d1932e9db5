import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onMissingData } from '../../core/src/data/missing-data.ts';
import 'intl402/number-format/polyfill-force';
import 'intl402/number-format/locale-data/de';

test('numbers, BigInts, arrays and typed arrays pass their arguments on', () => {
  const options = { minimumFractionDigits: 1 };
  assert.equal((1234).toLocaleString('de', options), '1.234,0');
  assert.equal((10n ** 21n + 1n).toLocaleString('de'), '1.000.000.000.000.000.000.001');
  assert.equal([1, null, [2n]].toLocaleString('de', options), '1,0,,2,0');
  assert.equal(new Float64Array([0.5, 1000]).toLocaleString('de'), '0,5,1.000');
});

test("they use the loaded data, not the host's", () => {
  const missing = [];
  onMissingData((report) => missing.push(report.id));
  assert.equal((1234.5).toLocaleString('fr'), '1.234,5');
  assert.deepEqual(missing, ['fr']);
});

test('an array that holds itself does not overflow the stack', () => {
  const array = [1];
  array.push(array);
  assert.equal(array.toLocaleString('de'), '1,');
});
