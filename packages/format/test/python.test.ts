import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import { format } from 'intl402/format';

type Value = bigint | number | string;

/** Reads [kind, value, specifier] and writes the result, or null for an error. */
const SCRIPT = `
import json, sys
def answer(kind, value, specifier):
    try:
        return format({'bigint': int, 'number': float, 'string': str}[kind](value), specifier)
    except ValueError:
        return None
print(json.dumps([answer(*case) for case in json.loads(sys.stdin.buffer.read())]))
`;

const hasPython = spawnSync('python3', ['-c', 'import sys; sys.exit(sys.version_info < (3, 10))']).status === 0;

function optional(arbitrary: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.oneof(fc.constant(''), arbitrary);
}

function specifierWith(types: string[]): fc.Arbitrary<string> {
  const parts = fc.tuple(
    optional(fc.constantFrom('<', '>', '^', '=', '*<', '0>', '0=', '<^', '😀=')),
    optional(fc.constantFrom('+', '-', ' ')),
    fc.constantFrom('', '', '#'),
    fc.constantFrom('', '', '0'),
    optional(fc.integer({ min: 1, max: 30 }).map(String)),
    fc.constantFrom('', '', ','),
    optional(fc.nat(25).map((precision) => `.${precision}`)),
    fc.constantFrom(...types),
  );
  return parts.map((list) => list.join(''));
}

const float = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true, min: -1e300, max: 1e300 }),
  fc.tuple(fc.integer(), fc.nat(14)).map(([digits, places]) => digits / 10 ** places),
  fc.constantFrom(0, 1, 9.9996, 999999.7, 0.00009999996),
);

const anyCase: fc.Arbitrary<[Value, string]> = fc.oneof(
  fc.tuple(fc.oneof(fc.bigInt(), fc.bigInt(-2000n, 2000n)), specifierWith(['d', 'b', 'o', 'x', 'X'])),
  fc.tuple(fc.integer().map(BigInt), specifierWith(['', 'e', 'f', 'g', '%'])),
  fc.tuple(float, specifierWith(['', 'e', 'E', 'f', 'g', '%'])),
  fc.tuple(fc.string({ unit: fc.constantFrom('a', 'é', '😀', '{') }), specifierWith(['', 's', 'd'])),
);

/** The most that toFixed and toExponential give. */
const ALL_DIGITS = 100;

/** Whether the digits that the specifier drops are exactly a half, which Python rounds to even. */
function isTie(value: number, specifier: string): boolean {
  const places = Number(/\.(\d+)/.exec(specifier)?.[1] ?? 6);
  const isFixed = /[f%]$/.test(specifier);
  const exact = isFixed
    ? (specifier.endsWith('%') ? value * 100 : value).toFixed(ALL_DIGITS)
    : value.toExponential(ALL_DIGITS);
  const kept = isFixed || /[eE]$/.test(specifier) ? places : Math.max(places - 1, 0);
  return new RegExp(`\\.\\d{${kept}}50*(e|$)`).test(exact);
}

/** The differences that docs/format.md lists. */
function differsOnPurpose([value, specifier]: [Value, string]): boolean {
  if (typeof value === 'string' || /[dboxX]$/.test(specifier)) return false;
  const hasType = /[eEfg%]$/.test(specifier);
  const hasPrecision = specifier.includes('.');
  // JavaScript has one kind of number: a precision makes it a float, and without one it is what String gives.
  if (!hasType && hasPrecision === (typeof value === 'bigint')) return true;
  return Object.is(value, -0) || ((hasType || hasPrecision) && isTie(Number(value), specifier));
}

function formatOrNull(value: Value, specifier: string): string | null {
  try {
    return format(`{0:${specifier}}`, value);
  } catch {
    return null;
  }
}

test(
  "specifiers agree with Python's format",
  { skip: !hasPython && 'python3, 3.10 or later, is not on the PATH' },
  () => {
    const cases = fc
      .sample(fc.noBias(anyCase), { seed: 402, numRuns: 12000 })
      .filter((each) => !differsOnPurpose(each));
    const input = JSON.stringify(cases.map(([value, specifier]) => [typeof value, String(value), specifier]));
    const { stdout } = spawnSync('python3', ['-c', SCRIPT], { input, encoding: 'utf8', maxBuffer: Infinity });
    const answers = JSON.parse(stdout) as (string | null)[];
    assert.ok(answers.filter((answer) => answer !== null).length > 6000);
    cases.forEach(([value, specifier], index) => {
      assert.equal(formatOrNull(value, specifier), answers[index], `${value} by "${specifier}"`);
      if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) {
        assert.equal(formatOrNull(Number(value), specifier), answers[index], `Number ${value} by "${specifier}"`);
      }
    });
  },
);
