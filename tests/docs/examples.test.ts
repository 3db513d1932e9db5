import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { checkExample, findExamples } from './examples.ts';

function listPages(folder: string): string[] {
  return readdirSync(inRoot(folder)).flatMap((file) => (file.endsWith('.md') ? `${folder}/${file}` : []));
}

describe('the examples of the docs', { concurrency: 2 }, () => {
  for (const page of ['.', 'docs'].flatMap(listPages)) {
    for (const example of findExamples(readFileSync(inRoot(page), 'utf8'))) {
      test(`${page}:${example.line}`, () => checkExample(example, ROOT));
    }
  }
});

test('an example fails if it prints anything but its comments', async () => {
  const check = (code: string): Promise<void> => checkExample(findExamples(`\`\`\`js\n${code}\n\`\`\``)[0], ROOT);
  await check('console.log([1, 2]); // [1, 2]\nconsole.log(\n  "a\\nb",\n);\n// a\n// b');
  await assert.rejects(check('console.log(1 + 1); // 3'));
  await assert.rejects(check('console.log(2);'));
  await assert.rejects(check('console.warn("missing");'));
});
