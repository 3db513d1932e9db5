import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { listKinds, listSlices } from '../../cli/src/slices.ts';
import { MAX_FILE_LENGTH, parseSlice } from '../src/loading/parse-slice.ts';
import { decodeTable } from '../src/data/tables.ts';

const DATA = inRoot('data');
const NAME = 'list-format/de-AT';
const RUNS = { seed: 402, numRuns: 3000 };

const readFile = (name: string): string => readFileSync(`${DATA}/${name}.json`, 'utf8');

/** Either one of the documented errors, or a slice that is safe to follow. */
function checkOutcome(name: string, content: unknown): void {
  let slice;
  try {
    slice = parseSlice(name, content);
  } catch (error) {
    assert.match(String(error), /^SyntaxError|^RangeError: The data .* has format|^TypeError: It is not the data/);
    return;
  }
  assert.equal(`${slice.kind}/${slice.id}`, name);
  for (const needed of slice.needs) assert.match(needed, /^[A-Za-z0-9][\w+-]*(\/[\w+-]*)+$/);
  for (const section of Object.values(slice.data)) decodeTable(section!);
}

test('every file that the build writes is read back as it is, far below the limit', () => {
  for (const name of listKinds(DATA).flatMap((kind) => listSlices(DATA, kind).map((id) => `${kind}/${id}`))) {
    const text = readFile(name);
    assert.equal(JSON.stringify(parseSlice(name, text)), text);
    assert.ok(text.length < MAX_FILE_LENGTH / 10);
  }
});

test('fuzz: damaged text', () => {
  const text = readFile('list-format/de');
  const insertion = fc.string({ unit: fc.constantFrom(...'"{}[],:|=\\/.0a\ud800'), maxLength: 3 });
  const property = fc.property(fc.nat(text.length), fc.nat(20), insertion, (start, removed, inserted) =>
    checkOutcome('list-format/de', text.slice(0, start) + inserted + text.slice(start + removed)),
  );
  fc.assert(property, RUNS);
});

test('fuzz: any value, as the file or as one of its fields', () => {
  const valid = JSON.parse(readFile(NAME)) as object;
  const path = fc.string({ unit: fc.constantFrom(...'a/.\\:%?#+') });
  const value = fc.oneof(
    fc.jsonValue(),
    fc.array(path).map((paths) => ['list-format/de', ...paths]),
  );
  const property = fc.property(
    fc.constantFrom(...Object.keys(valid), '__proto__', 'omits'),
    value,
    (field, content) => {
      checkOutcome(NAME, JSON.stringify(content));
      checkOutcome(NAME, { ...valid, [field]: content });
    },
  );
  fc.assert(property, RUNS);
});
