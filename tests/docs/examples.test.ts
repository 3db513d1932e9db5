import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, test } from 'node:test';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { checkExample, findExamples } from './examples.ts';
import { fileNameOf, findRecipes, RECIPE_PAGES } from './recipes.ts';

function listPages(folder: string): string[] {
  return readdirSync(inRoot(folder)).flatMap((file) => (file.endsWith('.md') ? `${folder}/${file}` : []));
}

const pages = ['.', 'docs'].flatMap(listPages).map((page) => [page, readFileSync(inRoot(page), 'utf8')]);

test('every example is found', () => {
  const countFences = (text: string): number => text.split(/^```js\s*$/m).length - 1;
  assert.ok(pages.some(([, text]) => countFences(text) > 0));
  for (const [page, text] of pages) assert.equal(findExamples(text).length, countFences(text), page);
});

describe('the examples of the docs', { concurrency: 2 }, () => {
  for (const [page, text] of pages) {
    for (const example of findExamples(text)) {
      if (RECIPE_PAGES.includes(posix.normalize(page)) && fileNameOf(example.code)) continue;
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

test('a recipe has the files and commands under its heading, and no block is passed over', () => {
  const block = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\`\n`;
  const app = '// app.ts\nconsole.log(1); // 1';
  const page = `# Title\n## One\n${block('sh', 'run \\\n  it # now')}${block('ts', app)}## Two\n${block('js', '1;')}`;
  const recipe = { heading: 'One', files: { 'app.ts': `${app}\n` }, commands: [['run', 'it']], expected: ['1'] };
  assert.deepEqual(findRecipes(page), [recipe]);
  assert.throws(() => findRecipes(`# Title\n${block('ts', '1;')}`), /must begin with its file's name/);
});
