/** What an app sees of an error. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { ROOT } from '../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../scripts/lib/processes.ts';

const MISTAKES = [
  `new Intl.NumberFormat('en', { roundingMode: 'x' })`,
  `new Intl.NumberFormat('en', { style: 'currency' })`,
  `Intl.NumberFormat('en_US')`,
  `new Intl.DateTimeFormat('en', { timeZone: 'Mars/Olympus' })`,
  `new Intl.Locale('en', { region: 'x' })`,
  `new Intl.DurationFormat('en', { hours: 'x' })`,
  `Intl.Collator.supportedLocalesOf('en_US')`,
  `Intl.getCanonicalLocales('en_US')`,
  `new Intl.RelativeTimeFormat('en').format(1, 'x')`,
  `new Intl.DisplayNames('en', { type: 'language' }).of('en_US')`,
  `new Date(0).toLocaleDateString('en', { month: 'x' })`,
  `[1].toLocaleString('en', { notation: 'x' })`,
  `'a'.localeCompare('b', 'en_US')`,
  `'a'.toLocaleUpperCase('en_US')`,
];

const LOADERS = {
  ESM: ['module', 'await import'],
  CommonJS: ['commonjs', 'require'],
};

for (const [format, [inputType, load]] of Object.entries(LOADERS)) {
  /** `expression` runs on an engine whose Intl has been replaced. */
  async function evaluate(expression: string) {
    const code = `delete globalThis.Intl; ${load}('intl402/polyfill'); ${load}('intl402/locale-data/en');
      const stackOf = (call) => { try { call(); } catch (error) { return error.stack; } };
      console.log(JSON.stringify(${expression}));`;
    const args = ['--enable-source-maps', `--input-type=${inputType}`, '-e', code];
    return JSON.parse(outputOf('Node', await execute(process.execPath, args, { cwd: ROOT })));
  }

  describe(format, () => {
    test('after a wrong option or tag, the caller is among the first four frames', async () => {
      const stacks = await evaluate(`[${MISTAKES.map((code) => `stackOf(function caller() { ${code}; })`).join()}]`);
      for (const [index, stack] of stacks.entries()) {
        assert.match(
          stack
            .match(/^ +at .*/gm)
            .slice(0, 4)
            .join('\n'),
          /at caller /,
          MISTAKES[index],
        );
      }
    });

    test("the app's own error keeps its trace, whose frames lead to the lines of the TypeScript", async () => {
      const stack = await evaluate(`stackOf(() => new Intl.ListFormat('en', { get style() { throw new Error(); } }))`);
      const [getter, reader] = stack.match(/^ +at .*/gm);
      assert.match(getter, /get style/);
      const [, file, line, column] = /\((.*\.ts):(\d+):(\d+)\)/.exec(reader)!;
      assert.match(
        readFileSync(file, 'utf8')
          .split('\n')
          [+line - 1].slice(+column - 1),
        /^style, 'style'/,
      );
    });
  });
}
