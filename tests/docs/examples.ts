/**
 * The examples of a Markdown page. Each ```js block is an ES module by itself, and each of its `console.log` calls
 * is followed by a comment with what it prints, on the same line or on the next lines.
 */
import assert from 'node:assert/strict';
import { execute, outputOf } from '../../scripts/lib/processes.ts';

export interface Example {
  /** Of the opening fence. */
  readonly line: number;
  readonly code: string;
  /** The lines that it must print. */
  readonly expected: readonly string[];
}

/** Prints arrays and objects on one line, as a comment has them. */
const PRELUDE = `import { formatWithOptions as $format } from 'node:util';
console.log = (...values) => {
  process.stdout.write($format({ breakLength: Infinity, compact: true, depth: 5 }, ...values) + '\\n');
};
`;

/** A call runs to the first semicolon that ends a line, or that a comment follows. */
const PRINTING = /console\.log\([^]*?\);(?: \/\/ ?(.*)|((?:\n *\/\/.*)*))$/gm;

export function findExpected(code: string): string[] {
  return [...code.matchAll(PRINTING)].flatMap(
    ([, sameLine, nextLines]) => sameLine ?? [...nextLines.matchAll(/\/\/ ?(.*)/g)].map(([, text]) => text),
  );
}

export function findExamples(markdown: string): Example[] {
  return [...markdown.matchAll(/^```js\n([^]*?)^```/gm)].map(({ 1: code, index }) => ({
    line: markdown.slice(0, index).split('\n').length,
    code,
    expected: findExpected(code),
  }));
}

/** A page may show a plain space for any other, and need not pad brackets as Node does. */
export function normalize(line: string): string {
  return line
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/\[ | \]/g, (bracket) => bracket.trim())
    .trim();
}

/** Runs an example in `folder`, from which "intl402" must resolve. */
export async function checkExample({ code, expected }: Example, folder: string): Promise<void> {
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, TZ: 'UTC', LC_ALL: 'en_US.UTF-8' };
  const finished = await execute(process.execPath, ['--input-type=module', '-e', PRELUDE + code], { cwd: folder, env });
  const printed = outputOf('The example', finished).split('\n').slice(0, -1);
  assert.equal(finished.stderr, '');
  assert.deepEqual(printed.map(normalize), expected.map(normalize));
}
