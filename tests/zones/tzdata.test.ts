/** `--tzdata`, against zdump and with damaged folders. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { createRealm, sliceFolder, type Realm } from '../../packages/all/test/realms.ts';
import { openInstallation } from '../../packages/cli/src/installation.ts';
import { run } from '../../packages/cli/src/run.ts';
import { followClosingRule } from '../../packages/cli/src/tzdata/closing-rule.ts';
import { readTzif } from '../../packages/cli/src/tzdata/tzif.ts';
import { UsageError } from '../../packages/cli/src/usage-error.ts';
import { ROOT } from '../../scripts/lib/paths.ts';
import { scratchPath } from '../../scripts/lib/processes.ts';
import { createRandom } from '../../scripts/lib/random.ts';
import { askZdump, buildZoneinfo, describeFuture, NEEDS_ZIC, SWEEPS_ALL, SYSTEM_FOLDER } from './zoneinfo.ts';

const AWKWARD = [
  'Europe/Dublin Africa/Casablanca America/Nuuk Asia/Jerusalem Asia/Gaza America/Santiago Antarctica/Troll Jamaica',
  'Australia/Lord_Howe America/Ojinaga EST5EDT CET Africa/Timbuktu Asia/Calcutta Europe/Oslo Europe/Berlin Europe/London',
  'America/Chicago Asia/New_Town Asia/Old_Town Atlantic/Berlin Pacific/New_Island Europe/Lutetia Etc/UTC',
].flatMap((names) => names.split(' '));

function bundleWith(tzdata: string, ...flags: string[]): { realm: Realm; report: string } {
  const out = scratchPath('bundle.js');
  const args = ['--locales', 'en', '--features', 'DateTimeFormat', '--force', '--tzdata', tzdata, ...flags];
  const report = run(openInstallation(ROOT), ['bundle', ...args, '--out', out]);
  const realm = createRealm();
  realm.evaluate(readFileSync(out, 'utf8'));
  return { realm, report };
}

function compareWithZdump(folder: string, realm: Realm): void {
  const source = readFileSync(join(folder, 'tzdata.zi'), 'utf8');
  const all = [...source.matchAll(/^(?:Z|L \S+) (\S+)/gm)].map(([, name]) => name).filter((name) => name !== 'Factory');
  const random = createRandom(24);
  const names = SWEEPS_ALL ? all : all.filter((name) => AWKWARD.includes(name) || random.chance(0.02));
  assert.ok(names.length > 20);
  for (const timeZone of names) {
    const periods = askZdump(join(folder, timeZone));
    const expected = periods.flatMap(([start, offset], index) => {
      const end = periods[index + 1]?.[0] ?? Date.UTC(2101);
      const times = [end - 1];
      for (let time = start; time < end; time += 100 * 86400000) times.push(time);
      return times.map((time) => [time, new Date(time + offset * 1000).toISOString().slice(0, 19).replace('T', ' ')]);
    });
    const actual = realm.evaluate(`{
      const format = new Intl.DateTimeFormat('en', { timeZone: '${timeZone}', hourCycle: 'h23', year: 'numeric',
        month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit', second: '2-digit' });
      ${JSON.stringify(expected)}.map(([time]) => [time, format.format(time).replace(/(..).(..).(....),/, '$3-$1-$2')]);
    }`);
    assert.deepEqual(actual, expected, timeZone);
  }
}

describe('--tzdata', NEEDS_ZIC, () => {
  test("gives zdump's offsets from the system's folder", () => {
    compareWithZdump(SYSTEM_FOLDER, bundleWith(SYSTEM_FOLDER).realm);
  });

  for (const size of SWEEPS_ALL ? ['slim', 'fat'] : ['slim']) {
    test(`gives zdump's offsets from a ${size} folder with changed rules and new zones, and no false name`, () => {
      const folder = buildZoneinfo(describeFuture(), ['-b', size]);
      const { realm, report } = bundleWith(folder);
      compareWithZdump(folder, realm);
      assert.match(report, /^Zone rules: tz 2031a\nWrote/m);
      for (const [timeZone, date, expected] of [
        ['Europe/Berlin', '2031-01-15', '1:00:00 AM Central European Standard Time'],
        ['Europe/Berlin', '2040-01-15', '2:00:00 AM GMT+02:00'],
        ['Europe/London', '2040-07-15', '3:00:00 AM GMT+03:00'],
        ['Europe/London', '9000-07-15', '3:00:00 AM GMT+03:00'],
        ['America/Chicago', '2032-03-17', '6:00:00 PM Central Standard Time'],
        ['America/Chicago', '2040-07-15', '7:00:00 PM Central Daylight Time'],
        ['Europe/Dublin', '2040-07-15', '1:00:00 AM Irish Standard Time'],
        ['Europe/Dublin', '2040-01-15', '12:00:00 AM Greenwich Mean Time'],
        ['europe/lutetia', '2040-01-15', '1:00:00 AM Central European Standard Time'],
        ['Asia/Old_Town', '2040-01-15', '3:30:00 AM GMT+03:30'],
        ['Pacific/New_Island', '9000-01-05', '12:30:00 PM GMT+12:30'],
      ]) {
        const options = JSON.stringify({ timeZone, timeStyle: 'full' });
        assert.equal(realm.evaluate(`new Date('${date}').toLocaleTimeString('en', ${options})`), expected);
      }
      const listed = realm.evaluate("Intl.supportedValuesOf('timeZone').filter((name) => /_Town|Lutetia/.test(name))");
      assert.deepEqual(listed, ['Asia/New_Town']);
      const resolved = "new Intl.DateTimeFormat('en', { timeZone: 'asia/old_town' }).resolvedOptions().timeZone";
      assert.equal(realm.evaluate(resolved), 'Asia/New_Town');
    });
  }

  const SMALL =
    '# version 2031a\nZ Asia/Tokyo 9 - JST 2030\n10 - +10\nZ Asia/Novel 3 - +03\nL Asia/Novel Asia/Novella\n';

  test('takes +VERSION, finds links by their files, and tells what the folder lacks', () => {
    const folder = buildZoneinfo(SMALL);
    rmSync(join(folder, 'tzdata.zi'));
    writeFileSync(join(folder, '+VERSION'), '2031b-dirty\r\n');
    writeFileSync(join(folder, 'SECURITY'), 'Report bugs to the mailing list.');
    symlinkSync('Novel', join(folder, 'Asia/Fable'));
    const { realm, report } = bundleWith(folder, '--time-zones', 'asia/fable,Japan,Europe/Rome');
    assert.match(report, /tz 2031b-dirty\nThe folder lacks .* and \d+ more/);
    const hours = `['Asia/Fable', 'Asia/Tokyo', 'Europe/Rome'].map((timeZone) => {
      const format = new Intl.DateTimeFormat('en', { timeZone, hour: 'numeric' });
      return format.resolvedOptions().timeZone + ' ' + format.format(Date.UTC(2031));
    })`;
    assert.deepEqual(realm.evaluate(hours), ['Asia/Novel 3 AM', 'Asia/Tokyo 10 AM', 'Europe/Rome 1 AM']);
  });

  test("slicing again removes the last folder's own zones", () => {
    const out = sliceFolder({ locales: 'none', tzdata: buildZoneinfo(SMALL) });
    const listNew = (): string[] => readdirSync(join(out, 'time-zones/Asia')).filter((name) => name.includes('Novel'));
    assert.deepEqual(listNew(), ['Novel.json', 'Novella.json']);
    run(openInstallation(ROOT), ['slice', '--locales', 'none', '--out', out]);
    assert.deepEqual(listNew(), []);
  });

  test('names the file and the cause of a fault, and writes nothing', () => {
    const whole = buildZoneinfo(SMALL);
    const tokyo = readFileSync(join(whole, 'Asia/Tokyo'));
    const withRule = (rule: string): Buffer => Buffer.from(tokyo.toString('latin1').replace(/.*\n$/, rule), 'latin1');
    const faults: [file: string, content: string | Buffer | undefined, message: RegExp][] = [
      ['Asia/Tokyo', '', /Tokyo": it is empty/],
      ['Asia/Tokyo', '<html>', /Tokyo": it is no TZif file/],
      ['Japan', 'text', /Japan": it is no TZif file/],
      ['Asia/Tokyo', tokyo.subarray(0, 60), /Tokyo": it is cut short/],
      ['Asia/Tokyo', tokyo.subarray(0, -1), /Tokyo": it is cut short/],
      ['Asia/Tokyo', withRule('JST\n'), /Tokyo": its closing rule "JST" is no TZ string/],
      ['Asia/Tokyo', withRule('JST-9JDT,M13.1.0,M1.1.0\n'), /Tokyo": its closing rule/],
      ['Asia/Tokyo', withRule('JST-99\n'), /Tokyo": .* out of range/],
      ['Asia/Tokyo', undefined, /Tokyo": tzdata.zi has this zone, but its file is missing/],
      ['tzdata.zi', undefined, /has no version in tzdata.zi or \+VERSION/],
      ['tzdata.zi', '# version unknown\n', /tzdata.zi": its version "unknown" is no tz release/],
    ];
    const folders = faults.map(([file, content, message]): [string, RegExp] => {
      const folder = scratchPath('damaged');
      cpSync(whole, folder, { recursive: true });
      rmSync(join(folder, file), { force: true });
      if (content !== undefined) writeFileSync(join(folder, file), content);
      return [folder, message];
    });
    folders.push(
      [buildZoneinfo(SMALL, ['-L', join(SYSTEM_FOLDER, 'leapseconds')]), /Novel": it counts leap seconds/],
      [join(whole, 'Asia/Tokyo'), /it is no folder/],
      [join(whole, 'absent'), /absent": it does not exist/],
      [join(ROOT, 'packages/locale'), /has no TZif files/],
    );
    for (const [folder, message] of folders) {
      for (const command of ['slice', 'bundle']) {
        const out = scratchPath('out');
        assert.throws(
          () => run(openInstallation(ROOT), [command, '--locales', 'en', '--tzdata', folder, '--out', out]),
          (error: Error) => error instanceof UsageError && message.test(error.message),
          String(message),
        );
        assert.equal(existsSync(out), false);
      }
    }
  });

  test('a file with any byte changed is read, or refused with a cause', () => {
    const bytes = readFileSync(join(SYSTEM_FOLDER, 'Asia/Tokyo'));
    const property = fc.property(fc.nat(bytes.length - 1), fc.nat(255), (position, value) => {
      const changed = Buffer.from(bytes).fill(value, position, position + 1);
      try {
        const starts = readTzif(changed).map(({ start }) => start);
        assert.ok(starts.every((start, index) => index === 0 || start > starts[index - 1]));
      } catch (error) {
        assert.match((error as Error).message, /^(it|its|a transition) /);
      }
    });
    fc.assert(property, { seed: 24, numRuns: 1000 });
  });
});

test('a closing rule may count days from 0, or keep daylight time all year', () => {
  const describeRule = (rule: string): string[] =>
    followClosingRule(rule, Date.UTC(2028, 0, 10))
      .slice(0, 3)
      .map(({ start, offset }) => `${new Date(start).toISOString().slice(0, 13)} ${offset / 3600000}`);
  assert.deepEqual(describeRule('AAA0BBB,59/0,J60/1'), ['2028-01-10T00 0', '2028-02-29T00 1', '2028-03-01T00 0']);
  assert.deepEqual(describeRule('EST5EDT,0/0,J365/25'), ['2028-01-10T00 -4', '2029-01-01T05 -4', '2030-01-01T05 -4']);
});
