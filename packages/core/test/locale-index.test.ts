import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findAliases, LOCALES, parentOf } from '../../../scripts/lib/locales.ts';
import type { KnownLocale } from '../src/data/shared-types.ts';
import { findKnownLocale } from '../src/locales/locale-index.ts';

const aliases = findAliases();
const tags = [...LOCALES, ...aliases.keys()].filter((tag) => tag !== 'und');

function fromCldr(tag: string): KnownLocale {
  const parent = aliases.get(tag) ?? parentOf(tag);
  return { parent: parent === 'und' ? '' : parent, isAlias: aliases.has(tag) };
}

test("the index gives CLDR's parent of every locale and alias", () => {
  for (const tag of tags) assert.deepEqual(findKnownLocale(tag), fromCldr(tag), tag);
});

test('the index makes up no locale', () => {
  const known = new Set(tags);
  const endings = new Set(tags.flatMap((tag) => /-.*/.exec(tag) ?? []));
  const others = LOCALES.filter((tag) => !tag.includes('-'))
    .flatMap((language) => [...endings].map((ending) => language + ending))
    .filter((tag) => !known.has(tag));
  assert.deepEqual([...others, '', 'und', 'xx', 'EN', 'en_US', 'en-', '__proto__'].filter(findKnownLocale), []);
});
