/** plural-rules/test/rules.test.ts runs CLDR's own rules and samples through the same compiler. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { selectForQuantity } from '../../plural-rules/src/rules.ts';
import { compileConditions, parseCondition } from '../src/plural-syntax.ts';

const NUMBERS = '0 0.5 1 1.0 1.05 1.50 2 2.5 3 11 12.5'.split(' ');

function listMatches(rule: string): string {
  const rules = compileConditions([[1, parseCondition(rule)]]);
  const matches = NUMBERS.filter((digits) => {
    const [integer, fraction = ''] = digits.split('.');
    return selectForQuantity(rules, { integer, fraction, fractionLength: fraction.length, exponent: 0 } as never) === 1;
  });
  return matches.join(' ');
}

test("the forms of UTS #35 that CLDR's rules do not use", () => {
  const expected = {
    'n is 1': '1 1.0',
    'i is not 1 and v=0': '0 2 3 11',
    ' n mod 10 in 1 .. 2 , 7\n': '1 1.0 2 11',
    'n not in 0..3 and i%10!=2': '0.5 1.05 1.50 11',
    'n within 1..2': '1 1.0 1.05 1.50 2',
    'n % 10 not within 1..3 and v = 1 or n = 3': '0.5 3',
    'v within 2..3': '1.05 1.50',
    'w = 1': '0.5 1.50 2.5 12.5',
    'w = 2 or w = 0 and v = 1 @integer 5': '1.0 1.05',
  };
  for (const [rule, matches] of Object.entries(expected)) assert.equal(listMatches(rule), matches, rule);
});

test('what is no rule is refused', () => {
  for (const rule of [
    'n',
    'x = 1',
    'n = ',
    'n = 1.5',
    'n = 3..1',
    'n % 0 = 1',
    'n > 1',
    'n = 1 or',
    'n = 1 && v = 0',
    '(n = 1)',
  ]) {
    assert.throws(() => parseCondition(rule), /^RangeError: Expected .* at /, rule);
  }
});
