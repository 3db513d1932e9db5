import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { createFormat, escapeHtml, fmt, format, raw } from 'intl402/format';

test('fields are automatic, numbered, named, or paths', () => {
  assert.equal(format('{} and {}', 'a', 'b'), 'a and b');
  assert.equal(format('{1}{0}{1}', 'a', 'b'), 'bab');
  assert.equal(format('{name} {1} {größe}', { name: 'Ada', größe: 2 }, 1), 'Ada 1 2');
  assert.equal(
    format('{0.a.b} {1[x.y:z]} {1[list][1].length}', { a: { b: 1 } }, { 'x.y:z': 2, list: [0, 'abc'] }),
    '1 2 3',
  );
  assert.equal(format('{{{0}}} }}{{', 1), '{1} }{');
  assert.equal(format('{0:>{1}}|{0:{2}^{1}.{3}f}|', 5, 6, '*', 2), '     5|*5.00*|');
  assert.equal(format('{:{}}|{}', 'a', 3, 'b'), 'a  |b');
});

test('any value converts to a string', () => {
  const values = [null, undefined, true, Symbol('s'), [1, 2], Object.create(null), { toString: 1 }, 10n, -0];
  const expected = 'null undefined true Symbol(s) 1,2 [object Object] [object Object] 10 0';
  assert.equal(format('{} {} {} {} {} {} {} {} {}', ...values), expected);
  assert.equal(format('{:>5}|{:5s}|{:.2}|{:😀^4}', null, 12, '😀😁😂', '😁'), ' null|12   |😀😁|😀😁😀😀');
  assert.equal(format('{0:>70}', new Date(0)), String(new Date(0)).padStart(70));
});

test('nothing converts to a number', () => {
  for (const specifier of ['x', 'd', '.2f', '%', 'n', '+', ',', '=5', 'plural other{#}']) {
    for (const value of ['48', true, null, undefined, { valueOf: () => 48 }]) {
      assert.throws(() => format(`{0:${specifier}}`, value), { name: 'TypeError', message: /needs a number/ });
    }
  }
});

test('rounding is that of toFixed, toExponential and toPrecision', () => {
  const value = fc.oneof(
    fc.double({ min: -1e20, max: 1e20, noNaN: true }),
    fc.integer().map((eighths) => eighths / 8),
    fc.integer().map((thousandths) => thousandths / 1000),
  );
  const property = fc.property(value, fc.oneof(fc.nat(3), fc.nat(99)), (x, places) => {
    assert.equal(format('{0:.{1}f}', x, places), x.toFixed(places));
    assert.equal(format('{0:.{1}e}', x, places).replace(/(?<=e.)0/, ''), x.toExponential(places));
    assert.equal(Number(format('{0:.{1}g}', x, places + 1)), Number(x.toPrecision(places + 1)));
  });
  fc.assert(property, { seed: 402, numRuns: 1500 });
});

test('large numbers and BigInts keep every digit', () => {
  assert.equal(format('{0:d}', 1e308), BigInt(1e308).toString());
  assert.equal(
    format('{0:,} {0:#x} {0:.1f} {0:.3e}', -(2n ** 64n) - 1n),
    '-18,446,744,073,709,551,617 -0x10000000000000001 -18446744073709551617.0 -1.845e+19',
  );
  assert.equal(format('{0:.0%}', 10n ** 20n + 1n), '10000000000000000000100%');
});

test('the deliberate differences from Python', () => {
  assert.equal(format('{:.0f} {:.2f} {:.1f}', 2.5, 0.125, -0), '3 0.13 0.0');
  assert.equal(format('{:f} {:+e} {:,}', NaN, Infinity, 1e-7), 'NaN +Infinity 1e-7');
  assert.equal(format('{:d} {:.3} {:5}|', 2.0, 12, true), '2 12.0 true |');
});

test('a value with toFormat formats itself', () => {
  class Money {
    toFormat(specifier: string, locales: unknown): string {
      return `[${specifier}|${String(locales)}|{0}]`;
    }
  }
  assert.equal(format('{0}{0:any {1} text}', new Money(), 7), '[|undefined|{0}][any 7 text|undefined|{0}]');
});

test('fmt takes a specifier right after a value', () => {
  assert.equal(fmt`n=${5.1234}{.2f}`, 'n=5.12');
  assert.equal(fmt`${255}{#x}${'a'}${'b'}{>${3}}|${1.5}{${'.2f'}}`, '0xffa  b|1.50');
  assert.equal(fmt`${'a'}{select a{<${1}{02}>} other{${2}}}`, '<01>');
  assert.equal(fmt`$ {0} ${1}{{.2f}} }} {"a":{"b":${2}}}`, '$ {0} 1{.2f} } {"a":{"b":2}}');
  assert.deepEqual([fmt`$${1}`, fmt`${1}$`], ['$1', '1$']);
  assert.throws(() => fmt`a${1}{.2f`, { name: 'SyntaxError', message: /not closed.*position 1/ });
  assert.throws(() => fmt('{0}' as never, 1), TypeError);
});

test('a value is never read as a template', () => {
  assert.equal(format('{0}{1}', '{1}', '}'), '{1}}');
  assert.equal(fmt`${1}${'{.2f}'}`, '1{.2f}');
  for (const specifier of ['{0}', 'select other{x}', '}{0']) {
    assert.throws(() => format('{0:{1}}', 'a', specifier), /Invalid specifier/);
  }
});

test('a field reaches own data properties only', () => {
  const guarded = {
    get secret(): never {
      return assert.fail('The getter ran');
    },
  };
  for (const template of ['{secret}', '{constructor}', '{__proto__}', '{0[toString]}', '{1.constructor}', '{2.a}']) {
    assert.throws(() => format(template, guarded, 'text', null), { name: 'RangeError', message: /own data property/ });
  }
  assert.equal(format('{__proto__}', JSON.parse('{"__proto__": 1}')), '1');
  const select = '{0:select __proto__{own} other{other}}';
  assert.deepEqual([format(select, '__proto__'), format(select, 'constructor')], ['own', 'other']);
});

test('createFormat escapes each value once, and none of the template', () => {
  const html = createFormat({ escape: escapeHtml });
  assert.equal(html('<b>{0}</b>', `<a href="x" id='y'>&`), '<b>&lt;a href=&quot;x&quot; id=&#39;y&#39;&gt;&amp;</b>');
  assert.equal(html.format('{0:{1}>3}{2:.1}', 'a', '<', '&&'), '&lt;&lt;a&amp;');
  assert.equal(html('{0:select other{<i>{1}</i>}}', 'x', { toFormat: () => '<' }), '<i>&lt;</i>');
  assert.equal(html.fmt`<p>${'<'}</p>`, '<p>&lt;</p>');
  for (const options of [escapeHtml, { escape: 'html' }, null])
    assert.throws(() => createFormat(options as never), TypeError);
});

test('a near miss of the option escape is refused', () => {
  for (const options of [
    { escapeHtml },
    { Escape: escapeHtml },
    { html: true },
    { escape: undefined, escaper: 1 },
    [escapeHtml],
  ]) {
    assert.throws(() => createFormat(options as never), { name: 'TypeError', message: /Use escape/ });
  }
  assert.equal(createFormat({ escape: escapeHtml, other: 1 } as never)('{}', '<'), '&lt;');
});

test('raw nests one escaped result in another', () => {
  const html = createFormat({ escape: escapeHtml });
  const item = raw(html.fmt`<li>${'a & b'}</li>`);
  assert.equal(html.fmt`<ul>${item}</ul>${'<'}`, '<ul><li>a &amp; b</li></ul>&lt;');
  assert.equal(format('{0}', item), '<li>a &amp; b</li>');
  assert.equal(html('{0:{1}>4}', raw('<b>'), '<'), '&lt;&lt;b&gt;', 'A specifier could bring in text of its own');
  assert.equal(html('{0}', Object.assign(['<'], JSON.parse('{"__intl402_raw": true}'))), '&lt;');
  assert.throws(() => raw(1 as never), TypeError);
});

test('a field does not follow the hidden links of functions', () => {
  const sloppy = runInNewContext('(function outer(run) { return run(outer, arguments); })') as (run: unknown) => void;
  class Account {
    static readonly version = 2;
    static open(): void {}
  }
  sloppy((outer: unknown, args: unknown) => {
    for (const path of [
      '0.prototype.constructor',
      '0.prototype',
      '0.open',
      '1.arguments',
      '2.callee',
      '3.constructor',
    ]) {
      assert.throws(() => format(`{${path}}`, Account, outer, args, Account.prototype), RangeError, path);
    }
  });
  assert.equal(format('{0.name} {0.version} {1.cause.a}', Account, new Error('', { cause: { a: 1 } })), 'Account 2 1');
});

test("an error of a value's toString comes through", () => {
  const error = new TypeError('Its own');
  const value = {
    toString(): never {
      throw error;
    },
  };
  for (const template of ['{0}', '{0:>5}', '{0:select other{}}', '{0:list}']) {
    assert.throws(
      () => format(template, [value]),
      (thrown) => thrown === error,
    );
  }
  assert.throws(
    () => escapeHtml(value),
    (thrown) => thrown === error,
  );
});

test('the type s gives the string of a date, unless it stands alone', () => {
  const date = new Date(2024, 2, 5, 14, 7, 9);
  assert.equal(format('{0:>20s}|{0:99s}|{0:.3s}|{0:s}', date), `${String(date)}|${String(date).padEnd(99)}|Tue|9`);
});

test('d rounds a fraction as .0f does', () => {
  const property = fc.property(
    fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((n) => n / 4),
    ),
    (x) => {
      assert.equal(format('{0:+08,d}', x), format('{0:+08,.0f}', x));
    },
  );
  fc.assert(property, { seed: 402, numRuns: 500 });
  assert.throws(() => format('{0:d}', NaN), RangeError);
});

test('a numeric specifier applies to the numbers in arrays and plain objects', () => {
  assert.equal(fmt`${[1 / 3, 2 / 3]}{.2f}`, '[0.33, 0.67]');
  assert.equal(
    format('{0:+3d}', { a: [1, []], b: { c: 2n }, d: { toFormat: () => '' } }),
    '{a: [ +1, []], b: {c:  +2}, d: }',
  );
  assert.equal(format('{0:x}', runInNewContext('({ a: [255], b: Object.create(null) })')), '{a: [ff], b: {}}');
  assert.equal(format('{0}|{0:>8}|{0:.3}', [1.25, 2]), '1.25,2|  1.25,2|1.2');
  assert.equal(createFormat({ escape: escapeHtml })('{0:d}', { '<': 1 }), '{&lt;: 1}');
  const circle: unknown[] = [];
  circle.push(circle);
  assert.throws(() => format('{0:d}', circle), { name: 'RangeError', message: /depth 21 is over the limit of 20/ });
  for (const value of [Object.defineProperty({}, 'a', { get: () => assert.fail(), enumerable: true }), Array(1e9)]) {
    assert.throws(() => format('{0:d}', value), { name: 'RangeError', message: /own data property/ });
  }
  for (const value of [['1'], { a: null }, [new Date(0)], new Map()]) {
    assert.throws(() => format('{0:d}', value), { name: 'TypeError', message: /needs a number/ });
  }
});

test("ICU's message syntax is told apart", () => {
  const messages = [
    '{n, plural, one {# item} other {# items}}',
    '{n,plural,offset:1 =0{none} other{{n} and {m, select, other{{n}}}}}',
    '{missing} {n, select, a{A} other{B}}',
    '{n, number}',
    '{0, number, #,##0.00}',
    '{user.since, date, ::yMMMd}',
  ];
  for (const message of messages) {
    assert.throws(
      () => format(message, { n: 1, user: {} }),
      { name: 'SyntaxError', message: /ICU.*docs\/format\.md/ },
      message,
    );
  }
  assert.equal(format('{a, b}', { 'a, b': 1 }), '1');
});

test('errors give the position and the cause', () => {
  const deep = `${'{0:select other{'.repeat(21)}${'}}'.repeat(21)}`;
  const cases: [string, string, RegExp][] = [
    ['ab {0', 'SyntaxError', /not closed.*position 3/],
    ['ab }', 'SyntaxError', /single "}".*position 3/],
    ['{0.}', 'SyntaxError', /property name.*position 3/],
    ['{0[a}', 'SyntaxError', /Expected "]".*position 4/],
    ['{}{0}', 'SyntaxError', /both automatic/],
    ['x{0:q}', 'SyntaxError', /Invalid specifier "q".*position 1/],
    ['{0:.2d}', 'SyntaxError', /no precision/],
    ['{0:{0:{0}}}', 'SyntaxError', /one level deep.*position 6/],
    ['{0:plural one{a}}', 'SyntaxError', /needs the branch other/],
    ['{0:plural once{a} other{b}}', 'SyntaxError', /zero one two.*position 10/],
    ['{0:select a{} a{} other{}}', 'SyntaxError', /"a" is given twice/],
    ['{1} {', 'SyntaxError', /both automatic.*position 5/],
    ['{0} {1}', 'RangeError', /argument 1 is missing.*position 4/],
    ['{0:x}', 'RangeError', /needs an integer, not 1.5/],
    ['{0:10001}', 'RangeError', /width 10001 is over the limit of 10000/],
    ['{0:.101f}', 'RangeError', /precision 101 is over the limit of 100/],
    [deep, 'RangeError', /more than 20 deep/],
  ];
  for (const [template, name, message] of cases)
    assert.throws(() => format(template, 1.5), { name, message }, template);
  assert.throws(() => format(undefined as never), TypeError);
});

test('any template gives a string or a documented error', () => {
  const pieces = ['{', '}', '{0', '{1:', '{a', ':', '.', '[', ']', '#', '0', '9', ',', '>', '=', 'f', ' ', '\ud800'];
  const text = fc.string({ unit: fc.constantFrom(...pieces, 'select ', 'plural ', 'other{', '=1{'), maxLength: 12 });
  const property = fc.property(text, text, (first, second) => {
    for (const call of [() => format(first + second, { a: 'x' }, 1.5), () => fmt(['', first, second], 1, 'x')]) {
      try {
        assert.equal(typeof call(), 'string');
      } catch (error) {
        assert.match(String(error), /^(Syntax|Range|Type)Error: .*, at position \d+ of the template/);
      }
    }
  });
  fc.assert(property, { seed: 402, numRuns: 5000 });
});
