import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { inRoot, ROOT } from '../../../scripts/lib/paths.ts';
import { scratchPath, writeScratchFile } from '../../../scripts/lib/processes.ts';
import { FEATURES, NAMED_ONLY } from '../src/features.ts';
import { openInstallation } from '../src/installation.ts';
import { run } from '../src/run.ts';
import { UsageError } from '../src/usage-error.ts';

const installation = openInstallation(ROOT);

function bundle(...args: string[]): string {
  const out = scratchPath('bundle.js');
  run(installation, ['bundle', ...args, '--out', out]);
  return readFileSync(out, 'utf8');
}

/** The names of the slices in a script, in their order. */
function slicesOf(script: string, kind: string): string[] {
  return [...script.matchAll(new RegExp(`^\\{"format":1,"kind":"${kind}","id":"([^"]+)"`, 'gm'))].map(([, id]) => id);
}

describe('bundle', () => {
  test('takes locales as people type them', () => {
    const spellings: [args: string[], ids: string[]][] = [
      [['en_US, DE_de.UTF-8'], ['en', 'de']],
      [
        ['EN-us,', 'de_DE@euro'],
        ['en', 'de'],
      ],
      [
        ['en', '--locales=de;de,'],
        ['en', 'de'],
      ],
      [['"en" \ufeffde\r\n'], ['en', 'de']],
      [['C,iw,zh_TW,pt-br'], ['en', 'he', 'zh-Hant', 'pt']],
      [['sr_RS@latin'], ['sr-Latn']],
      [['de-Latn-AT'], ['de-AT', 'de']],
      [['none'], []],
    ];
    for (const [args, ids] of spellings) {
      assert.deepEqual(
        slicesOf(bundle('--features', 'ListFormat', '--locales', ...args), 'list-format'),
        ids,
        args.join(),
      );
    }
  });

  test('has the opt-in data that is asked for, or that the locales need, and none that no feature uses', () => {
    const flags = ['--locales', 'th,de-u-co-phonebk', '--calendars', 'Hebrew,islamicc', '--dictionaries', 'th'];
    const script = bundle(...flags, '--time-zones', 'europe/berlin, America/New York,+01:00', '--collations', 'search');
    assert.deepEqual(slicesOf(script, 'calendars'), ['hebrew', 'islamic-civil', 'buddhist']);
    assert.deepEqual(slicesOf(script, 'time-zones'), ['Europe/Berlin', 'America/New_York']);
    assert.deepEqual([slicesOf(script, 'collations'), slicesOf(script, 'dictionaries')], [['phonebk'], ['th']]);
    assert.deepEqual(slicesOf(bundle('--locales', 'en', '--features', 'DateTimeFormat'), 'time-zones'), ['all']);
    const numbers = bundle(...flags, '--features', 'numberformat');
    assert.deepEqual(slicesOf(numbers, '(?:calendars|collations|dictionaries|time-zones|collator)'), []);
  });

  test('each feature works alone, in an ASCII script that brings no other', () => {
    for (const { name } of [...FEATURES, ...NAMED_ONLY]) {
      const script = bundle('--locales', 'de', '--features', name);
      assert.doesNotMatch(script, /[^\t\n -~]/);
      const helpers = runInNewContext(`delete Intl; ${script}; intl402`) as Record<string, unknown>;
      assert.equal(typeof helpers[name], 'function');
      assert.equal(typeof helpers.loadLocale, 'function');
      assert.equal('DisplayNames' in helpers, name === 'DisplayNames');
    }
  });

  test('says its version, and has matchLocale and defineLocale only when they are named', () => {
    const script = bundle('--locales', 'none', '--time-zones', 'none');
    assert.ok(script.startsWith(`/*! intl402 ${installation.version},`));
    assert.doesNotMatch(script, /matchLocale|defineLocale/);
    const named = bundle('--locales', 'none', '--time-zones', 'none', '--features', 'all,matchLocale');
    assert.equal(runInNewContext(`${named}; intl402.Collator && intl402.matchLocale('no', ['en', 'nb'])`), 'nb');
  });

  test('prints the size of each part', () => {
    const out = scratchPath('bundle.js');
    const report = run(installation, ['bundle', '--locales', 'de-AT', '--features', 'DateTimeFormat', '-o', out]);
    for (const part of ['code: core', 'code: DateTimeFormat', 'data: de-AT', 'data: de', 'data: time-zones']) {
      assert.match(report, new RegExp(`^${part} +\\d+\\.\\d KB +\\d+\\.\\d KB$`, 'm'));
    }
    assert.match(report, new RegExp(`^total +${(readFileSync(out).length / 1000).toFixed(1)} KB`, 'm'));
  });

  test('writes through a link and into a new folder, and leaves nothing else there', () => {
    const folder = scratchPath('out');
    const args = ['bundle', '--locales', 'en', '--features', 'PluralRules', '--out'];
    run(installation, [...args, join(folder, 'a b.js')]);
    symlinkSync('a b.js', join(folder, 'link.js'));
    run(installation, [...args, join(folder, 'link.js')]);
    assert.ok(lstatSync(join(folder, 'link.js')).isSymbolicLink());
    assert.deepEqual(readdirSync(folder), ['a b.js', 'link.js']);
    assert.throws(() => run(installation, [...args, folder]), /is a folder/);
    assert.throws(() => run(installation, [...args, join(folder, 'a b.js/c.js')]), /Cannot write/);
  });
});

describe('a mistake is named with its cure, and leaves the output untouched', () => {
  const MISTAKES: [line: string, message: RegExp][] = [
    ['bundle --locales en,dee', /Unknown locale "dee"\. Did you mean "de"\?/],
    ['bundle --locales en_USA', /Did you mean "en-US", or "en"\?/],
    ['bundle --locales de-AU', /Did you mean "de-AT", or "de"\?/],
    ['bundle --locales ../../package', /Unknown locale "\.\.\/\.\.\/package"/],
    ['bundle --locales __proto__', /Unknown locale/],
    ['bundle --locales locales.txt', /write --locales @locales\.txt/],
    ['slice --locales de.json', /write --locales @de\.json/],
    ['bundle --locales LICENSE', /write --locales @LICENSE/],
    ['bundle --locales en --define', /--define needs a JSON file/],
    ['slice --locales en --define absent.json', /Cannot read the file "absent\.json"/],
    ['bundle --locales ,', /--locales needs a list/],
    ['bundle --features NumberFormat', /Name the locales/],
    ['bundle en', /"en" follows no flag/],
    ['bundle --locale en', /Unknown flag "--locale"\. Did you mean "--locales"\?/],
    ['bundle -locales en', /Unknown flag "-locales"\. Did you mean "--locales"\?/],
    ['bundle --locales en --timezones=all', /Did you mean "--time-zones"\?/],
    ['bundle --locales en --force=false', /--force takes no value/],
    ['bundle --locales en --out other.js', /--out takes one path/],
    ['bundle --locales en --features NumberFromat', /Did you mean "NumberFormat"\?/],
    ['bundle --locales en --features all,constructor', /Unknown feature "constructor"/],
    ['bundle --locales en --features none', /at least one feature/],
    ['bundle --locales en --time-zones Europe/Berlim', /Did you mean "Europe\/Berlin"\?/],
    ['bundle --locales en --time-zones Tokyo', /Did you mean "Asia\/Tokyo"\?/],
    ['bundle --locales en --features Locale --calendars hebrw', /Did you mean "hebrew"\?/],
    ['bundle --locales en --collations phonebook', /Did you mean "phonebk"\?/],
    ['bundle --locales en --dictionaries thai', /Did you mean "th"\?/],
    ['slice --locales en --force', /Unknown flag "--force"/],
    ['bundel --locales en', /Unknown command "bundel"\. Did you mean "bundle"\?/],
    ['--locales en', /Start with a command/],
  ];
  for (const [line, message] of MISTAKES) {
    test(line, () => {
      const out = writeScratchFile('existing.js', 'earlier');
      const isExpected = (error: Error): boolean => (assert.match(error.message, message), error instanceof UsageError);
      assert.throws(() => run(installation, [...line.split(' '), '--out', out]), isExpected);
      assert.equal(readFileSync(out, 'utf8'), 'earlier');
    });
  }
});

test('the built command exits with 2 and no stack trace on a mistake, and its help names every feature', () => {
  const start = (...args: string[]) =>
    spawnSync(process.execPath, [inRoot('dist/cli.js'), ...args], { encoding: 'utf8' });
  const { status, stdout, stderr } = start('bundle', '--locales', 'en');
  assert.deepEqual(
    [status, stdout, stderr],
    [2, '', 'intl402: Say where to write, with --out PATH\nSee intl402 --help.\n'],
  );
  const help = start('bundle', '--help');
  assert.equal(help.status, 0);
  for (const { name } of [...FEATURES, ...NAMED_ONLY]) assert.match(help.stdout, new RegExp(` ${name}[,\\n]`));
});

describe('slice', () => {
  test('writes the files that a locale needs, and a loader of them, beside what is there', () => {
    const out = scratchPath('data');
    mkdirSync(out);
    writeFileSync(join(out, 'mine.txt'), '');
    run(installation, ['slice', '--locales', 'de_AT', '--features', 'NumberFormat', '--out', out]);
    const paths = ['number-format', 'plural-rules'].flatMap((kind) => [`${kind}/de-AT.json`, `${kind}/de.json`]);
    const written = readdirSync(out, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'));
    const others = ['intl402-manifest.json', 'locale-data/de-AT.json', 'locale-data/de.json'];
    assert.deepEqual(written.filter((path) => path.endsWith('.json')).sort(), [...others, ...paths]);
    assert.ok(written.includes('mine.txt') && written.includes('NOTICE.md'));
    const load = createRequire(import.meta.url)(join(out, 'loader.cjs')) as (path: string) => unknown;
    for (const path of paths) assert.equal(JSON.stringify(load(path)), readFileSync(inRoot('data', path), 'utf8'));
    assert.equal(load('number-format/fr.json'), undefined);
  });

  test('removes what the last run wrote and this one does not, and nothing else', () => {
    const [out, fresh] = [scratchPath('data'), scratchPath('data')];
    const list = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
    const small = ['slice', '--locales', 'de', '--features', 'ListFormat', '--out'];
    run(installation, ['slice', '--locales', 'de-AT,th', '--out', out]);
    const mine = [join('list-format', 'mine.json'), join('list-format', 'th.json')];
    for (const path of mine) writeFileSync(join(out, path), '{}');
    assert.match(run(installation, [...small, out]), /removed \d+ of the last run/);
    run(installation, [...small, fresh]);
    assert.deepEqual(new Set(list(out)), new Set([...list(fresh), ...mine]));

    const older = scratchPath('data');
    cpSync(inRoot('tests/compatibility/format-1'), older, { recursive: true });
    run(installation, [...small, older]);
    assert.deepEqual(list(older), list(fresh));
  });

  test('refuses to replace what no run wrote, before it writes anything', () => {
    const args = ['slice', '--locales', 'de', '--features', 'ListFormat', '--out'];
    const paths = ['NOTICE.md', 'loader.mjs', 'loader.d.cts', 'intl402-manifest.json', 'list-format/de.json'];
    for (const path of [...paths, 'locale-data', 'loader.cjs/index.js']) {
      const out = scratchPath('data');
      mkdirSync(dirname(join(out, path)), { recursive: true });
      writeFileSync(join(out, path), '{ "mine": true }');
      const before = readdirSync(out, { recursive: true });
      assert.throws(() => run(installation, [...args, out]), /would replace ".*", which it did not write/, path);
      assert.deepEqual(readdirSync(out, { recursive: true }), before);
      assert.equal(readFileSync(join(out, path), 'utf8'), '{ "mine": true }');
    }
  });

  test("knows another release's notice, but not one that the user has added to, and says its version", () => {
    const out = scratchPath('data');
    const args = ['slice', '--locales', 'de', '--features', 'ListFormat', '--out', out];
    const later = { ...installation, version: '9.0.0', readText: () => 'Other notices' };
    const read = (path: string): string => readFileSync(join(out, path), 'utf8');
    cpSync(inRoot('tests/compatibility/format-1'), out, { recursive: true });
    writeFileSync(join(out, 'NOTICE.md'), read('NOTICE.md').replaceAll('\n', '\r\n'));
    run(later, args);
    assert.equal(JSON.parse(read('intl402-manifest.json')).version, '9.0.0');
    for (const loader of ['loader.cjs', 'loader.mjs']) assert.match(read(loader), /^.* 9\.0\.0/);
    run(installation, args);
    writeFileSync(join(out, 'NOTICE.md'), `${read('NOTICE.md')}\nOur own notices`);
    assert.throws(() => run(installation, args), /NOTICE\.md", which it did not write/);
  });

  test('offers each zone to a server, and all zones as one to a bundler', () => {
    const out = scratchPath('data');
    run(installation, ['slice', '--locales', 'none', '--out', out]);
    assert.ok(existsSync(join(out, 'time-zones/Europe/Berlin.json')));
    assert.deepEqual(readFileSync(join(out, 'loader.mjs'), 'utf8').match(/import\(.*\)/g), [
      "import('./intl402-manifest.json')",
      "import('./time-zones/all.json')",
    ]);
  });
});
