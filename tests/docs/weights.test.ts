/** The README's table of sizes says what its imports weigh. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';

const TOLERANCE = 0.1;

const ROW = /^\|[^|]+\|( `intl402[^|]+)\| +([\d.]+ [KM]B) \| +([\d.]+ [KM]B) \|$/gm;

const toBytes = (figure: string): number => parseFloat(figure) * (figure.endsWith('MB') ? 1e6 : 1e3);

async function bundle(paths: readonly string[]): Promise<Uint8Array> {
  const contents = paths.map((path) => `export * from '${path}';`).join('\n');
  const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, ...options });
  return outputFiles[0].contents;
}

const [section] = /^## Size$[^]*?^## /m.exec(readFileSync(inRoot('README.md'), 'utf8'))!;
const rows = [...section.matchAll(ROW)];

test('every row of the table is read', () => {
  assert.notEqual(rows.length, 0);
  assert.equal(rows.length, section.match(/^\|/gm)!.length - 2);
});

for (const [, imports, ...figures] of rows) {
  const paths = imports.match(/intl402[^`]*/g)!;

  test(`the weight of ${paths.join(' with ')}`, async (context) => {
    const code = await bundle(paths);
    const measured = [code.length, gzipSync(code).length];
    const message = `The README says ${figures.join(' and ')}; measured ${measured.join(' and ')} bytes`;
    context.diagnostic(message);
    assert.ok(
      measured.every((bytes, index) => Math.abs(toBytes(figures[index]) / bytes - 1) <= TOLERANCE),
      message,
    );
  });
}
