import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { escapeHtml } from '../src/index.ts';
import { render } from '../src/templates/render.ts';
import { findRenderer } from '../src/templates/simple-templates.ts';

const name = fc.constantFrom('0', '1', '2', '02', '9', 'a', 'b', '1a', 'nope', 'constructor', 'a.b', '', 'a,b', ' 0');
const specifier = fc.constantFrom(
  '',
  '',
  ':',
  ':>5',
  ':.2f',
  ':#x',
  ': d',
  ':$^7',
  ':a:b',
  ':plural',
  ':ordinal:d',
  ':{1}',
);
const field = fc.tuple(name, specifier).map((parts) => `{${parts.join('')}}`);
const text = fc.constantFrom('a <b> ', '$', '#', ':', ' ', 'é', 'text', '{{', '}}', '}', '{');
const template = fc.array(fc.oneof({ arbitrary: field, weight: 2 }, { arbitrary: text, weight: 1 }), { maxLength: 3 });
const values = fc.array(fc.constantFrom({ a: 1.5, b: '<i>', '1a': 2 }, 255, -0.5, '<', null, [1, 2]), { maxLength: 4 });

function outcome(fill, escape, ...args) {
  const binding = { locales: undefined, options: undefined, cacheKey: undefined, escape };
  try {
    return fill(binding, args, args[0]);
  } catch (error) {
    return String(error);
  }
}

test('the fast path gives the text or the error of the general one', () => {
  let simple = 0;
  const property = fc.property(template, values, fc.constantFrom(undefined, escapeHtml), (pieces, args, escape) => {
    const source = pieces.join('');
    const renderQuickly = findRenderer(source);
    if (!renderQuickly) return;
    if (source.includes('{')) simple++;
    assert.equal(outcome(renderQuickly, escape, source, ...args), outcome(render, escape, source, ...args));
  });
  fc.assert(property, { seed: 17, numRuns: 10_000 });
  assert.ok(simple > 1500, `${simple} templates took the fast path`);
});
