/** Large input, each case in a process with a small heap. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { ROOT } from '../../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../../scripts/lib/processes.ts';

const OVER_THE_LIMIT = /^RangeError: The result is over the limit of 50000000/;

/** Expressions, with the length of the result or the error. */
const CASES: Record<string, number | RegExp> = {
  "format('{0:10000}'.repeat(1000), 1)": 1e7,
  "format('{0:010000,}'.repeat(500), 1)": 500 * 10001,
  "format('x'.repeat(1e7))": 1e7,
  "format('{{'.repeat(5e6))": 5e6,
  "format('{0}'.repeat(3.4e6), 'a')": 3.4e6,
  "format('{0:select other{' + '{0}#'.repeat(2.5e6) + '}}', 'a')": 5e6,
  "fmt(['$'.repeat(1e7), ''], 1)": 1e7 + 1,
  "escapeHtml('<'.repeat(1e7))": 4e7,
  "format('{0:d}', Array(1e6).fill(1))": 3e6,
  "format('{0:😀>10000}'.repeat(1e5), 1)": OVER_THE_LIMIT,
  "format('{0:{1}}', 1, '{1}'.repeat(1e5))": /^RangeError: The specifier's length/,
  "format(['', '{0:', '}'].join('{0:😀>10000}'.repeat(2400)), 1)": /^RangeError: The specifier is over/,
  "format('{0}'.repeat(1000), 'x'.repeat(1e6))": OVER_THE_LIMIT,
  "escapeHtml('<'.repeat(2e7))": OVER_THE_LIMIT,
  "format('{0:10000d}', Array(1000).fill(Array(1000).fill(1)))": OVER_THE_LIMIT,
  "format('{0:list}', Array(1000).fill('x'.repeat(1e6)))": /^RangeError: The result's length/,
  "format('{0:list}', (function* () { for (;;) yield ''; })())": /^RangeError: The list's length 100001/,
  "format('{0:list}', Array(1e5).fill('a'))": 3e5 + 2,
  "format('{0:' + 'y-'.repeat(5e5) + '}', new Date(0))": /^RangeError: Invalid date pattern.*limit of 1000/,
  "forLocale('en').formatDate(0, 'yM'.repeat(5e6))": /^RangeError: Invalid date skeleton.*limit of 1000/,
};

/** Reading a character makes the engine put the whole string together, as any use of it would. */
const scriptOf = (expression: string): string => `
  import { escapeHtml, fmt, forLocale, format } from 'intl402/format';
  import 'intl402/locale-data/en';
  try {
    const result = ${expression};
    console.log(result.charAt(1) && result.length);
  } catch (error) {
    console.log(String(error));
  }`;

describe('with a heap of 256 MB', { concurrency: 2 }, () => {
  for (const [expression, expected] of Object.entries(CASES)) {
    test(expression, async () => {
      const args = ['--max-old-space-size=256', '--input-type=module', '-e', scriptOf(expression)];
      const printed = outputOf('The case', await execute(process.execPath, args, { cwd: ROOT }));
      if (typeof expected === 'number') assert.equal(printed.trim(), `${expected}`);
      else assert.match(printed, expected);
    });
  }
});

/** Many templates: ordinary, dense, cut from a long text, with large values, and in many locales. */
const CHURNS = [
  'for (let i = 0; i < 3e4; i++) format(`${i} {0:plural one{# file} other{# files}}`, i)',
  "for (let i = 0; i < 300; i++) format(i + '{0:d}'.repeat(700), 1)",
  'for (let i = 0; i < 100; i++) format(`${i} is a long {0}`.padEnd(1e6).slice(0, 50), 1)',
  'for (let i = 0; i < 100; i++) format(`${i} {0:select other{a}}`, 1, Array(2e5).fill(i))',
  "for (let i = 0; i < 2e4; i++) forLocale(`en-x-${i}`).format('{0:n} {0:percent}', 1)",
];

test('what is kept of templates and their formatters stays under 12 MB', async () => {
  const script = `
    import { forLocale, format } from 'intl402/format';
    import 'intl402/locale-data/en';
    const heap = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    const before = heap();
    console.log(JSON.stringify([${CHURNS.map((churn) => `() => { ${churn} }`).join()}].map((churn) => (churn(), heap() - before))));`;
  const args = ['--expose-gc', '--input-type=module', '-e', script];
  const growths = JSON.parse(outputOf('The case', await execute(process.execPath, args, { cwd: ROOT }))) as number[];
  assert.ok(Math.max(...growths) < 12e6, `${growths.join(', ')} bytes`);
});
