import assert from 'node:assert/strict';
import { test } from 'node:test';
import { divideIntoChunks } from './chunks.ts';
import { cutProgram, markFiles } from './statements.ts';

/** The chunks for one entry per export, each as its names, with "!" for an effect. */
async function divide(code: string, joinsCore = false): Promise<string[]> {
  const { statements, exports } = await cutProgram(markFiles(code));
  const roots = [...exports.values()].map((index) => [index]);
  const chunks = divideIntoChunks(statements, roots, joinsCore);
  return chunks.map((chunk) => chunk.map((index) => statements[index].declares ?? '!').join(' '));
}

test('statements of one file part by the entries that reach them, and the unreached are dropped', async () => {
  const code = `// a.ts
    var shared = "é", own = [], unused = make();
    function first() { return shared + own; }
    function second(own) { return shared + own + first.unused; }
    function third() { return shared.own; }
    export { second, third };`;
  assert.deepEqual(await divide(code), ['shared', 'own first second', 'third']);
});

test('a variable that is assigned stays with all its users', async () => {
  for (const assignment of ['count++', 'count += 1']) {
    const code = `var count = 0; function add() { ${assignment}; } function read() { return count; } export { add, read };`;
    assert.deepEqual(await divide(code), ['count add read']);
  }
});

test('the effects of a file stay with all of that file', async () => {
  const code = '// a.ts\nvar a = {}, b = 1; a.x = 1;\n// b.ts\nvar c = 2; export { a, b, c };';
  assert.deepEqual(await divide(code), ['a b !', 'c']);
});

test('joining core gives what most of its users reach to them all, and nothing to other entries', async () => {
  const code = `// packages/core/a.ts
    var all = [], also = [], most = [], few = [];
    // packages/services/b.ts
    var a = [all, also, most, few], b = [all, also, most], c = [all, also], d = [all, also, most], alone = [];
    export { a, b, c, d, alone };`.replaceAll('  ', '');
  assert.deepEqual(await divide(code), ['all also', 'most', 'few a', 'b', 'c', 'd', 'alone']);
  assert.deepEqual(await divide(code, true), ['all also most', 'few a', 'b', 'c', 'd', 'alone']);
});

test('an effect that no entry would run is an error', async () => {
  await assert.rejects(divide('// a.ts\nrun();\n// b.ts\nvar c; export { c };'), /a\.ts, so this would never run/);
});
