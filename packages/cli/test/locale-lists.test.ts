/** What `--locales` takes besides single tags, and what it suggests. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { scratchPath } from '../../../scripts/lib/processes.ts';
import { parseFlags } from '../src/arguments.ts';
import { select } from '../src/selection.ts';
import { UsageError } from '../src/usage-error.ts';

function idsOf(...locales: string[]): string[] {
  const { lists } = parseFlags(['--features', 'ListFormat', '--out', 'unused', '--locales', ...locales], false);
  return select(inRoot('data'), { lists, tzdata: undefined }).slices.map(({ id }) => id);
}

function messageOf(...locales: string[]): string {
  try {
    return `No error, but ${idsOf(...locales).join()}`;
  } catch (error) {
    assert.ok(error instanceof UsageError);
    return error.message;
  }
}

function listFile(content: string | Buffer): string {
  const file = scratchPath('my locales.txt');
  writeFileSync(file, content);
  return `@${file}`;
}

test('a language comes with all its regions and scripts, and stays the first', () => {
  const german = ['de', 'de-AT', 'de-BE', 'de-CH', 'de-IT', 'de-LI', 'de-LU'];
  for (const typed of ['de-all', 'de-*', 'DE_ALL'])
    assert.deepEqual([idsOf(typed)[0], idsOf(typed).sort()], ['de', german]);
  assert.ok(idsOf('sr-all').includes('sr-Latn-BA'));
  assert.deepEqual(idsOf('iw-all'), ['he']);
});

test('"modern" is the locales that CLDR covers fully', () => {
  const ids = idsOf('modern');
  const some = ['en', 'de-AT', 'zh-Hant-HK', 'sr-Latn', 'cy', 'az-Cyrl', 'ast', 'agq'];
  assert.deepEqual(
    some.filter((id) => ids.includes(id)),
    some.slice(0, 5),
  );
});

test("Android's qualifiers are taken", () => {
  assert.deepEqual(idsOf('pt-rBR,values-zh-rTW,b+sr+Latn,de-rAT'), ['pt', 'zh-Hant', 'sr-Latn', 'de-AT', 'de']);
});

test('a country or a name gets its own language suggested, and nonsense gets none', () => {
  const meant = {
    cn: 'zh',
    ua: 'uk',
    JP: 'ja',
    kr: 'ko',
    cz_CZ: 'cs',
    at: 'de-AT',
    German: 'de',
    Germna: 'de',
    deutsch: 'de',
    Francais: 'fr',
    日本語: 'ja',
    Austria: 'de-AT',
    'Brazilian-Portuguese': 'pt-BR',
    'english-all': 'en',
    modren: 'modern',
  };
  for (const [typed, locale] of Object.entries(meant))
    assert.match(messageOf(typed), new RegExp(`Did you mean "${locale}"\\?`));
  assert.match(messageOf('tlh'), /no locale for Klingon/);
  for (const typed of ['xx', 'qwertyuiop']) assert.match(messageOf(typed), /A locale is the code of a language/);
});

describe('@FILE', () => {
  const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

  test('takes a list or a JSON array, as editors save them', () => {
    const contents = [
      'en\nde\n',
      '\ufeffen\r\n\r\n de \r\n\x1a',
      'en\rde',
      'en, “de”;\u00a0',
      '# Ours\nen # first\n// Theirs\nde',
      Buffer.from('# Fran\xe7ais\nen\nde', 'latin1'),
      '["en", "de"]',
      '```json\n["en", "de"]\n```',
      "\ufeff[\r\n  'en', // first\r\n  'de',\r\n]\r\n",
      ...['\ufeffen\r\nde', '["en","de"]'].flatMap((text) => [utf16(text), utf16(text).swap16()]),
    ];
    for (const content of contents)
      assert.deepEqual(idsOf(listFile(content), 'fr'), ['en', 'de', 'fr'], String(content));
  });

  test('says what is wrong with a file', () => {
    assert.match(messageOf('@nowhere.txt'), /Cannot read the list "nowhere\.txt"/);
    assert.match(messageOf(listFile('# Nothing\n')), /is empty/);
    assert.match(messageOf(listFile('["en", "d')), /is not valid JSON/);
    assert.match(messageOf(listFile('{ "locales": ["en"] }')), /must be an array of strings/);
    assert.match(messageOf(listFile('PK\x03\x04\0\0')), /is not text/);
  });
});
