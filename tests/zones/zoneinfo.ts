/** Zoneinfo folders for tests: the system's, and those that zic builds from its source with some edits. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchPath, writeScratchFile } from '../../scripts/lib/processes.ts';

export const SYSTEM_FOLDER = '/usr/share/zoneinfo';

/** Debian has zic in /usr/sbin. */
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const hasTools = ['zic', 'zdump'].every((tool) => spawnSync(tool, ['--version'], { env }).status === 0);

export const NEEDS_ZIC = {
  skip:
    !(hasTools && existsSync(join(SYSTEM_FOLDER, 'tzdata.zi'))) && 'needs zic, zdump and tzdata.zi (Debian: tzdata)',
};

/** Set ZONES=all for the whole of each sweep, which takes minutes. */
export const SWEEPS_ALL = process.env.ZONES === 'all';

export function buildZoneinfo(source: string, flags: readonly string[] = []): string {
  const folder = scratchPath('zoneinfo');
  execFileSync('zic', [...flags, '-d', folder, writeScratchFile('tzdata.zi', source)], { env, stdio: 'pipe' });
  writeFileSync(join(folder, 'tzdata.zi'), source);
  return folder;
}

/** Ends the last line of a zone at `until`, and adds `line` after it. */
function amend(source: string, zone: string, until: string, line: string): string {
  return source.replace(new RegExp(`^Z ${zone} .*(\\n[-\\d].*)*`, 'm'), `$& ${until}\n${line}`);
}

/** A release of the future, with a closing rule of each kind. */
export function describeFuture(release = '2031a'): string {
  let source = readFileSync(join(SYSTEM_FOLDER, 'tzdata.zi'), 'utf8').replace(/^.*/, `# version ${release}`);
  source = amend(source, 'Europe/Berlin', '2032 Jun', '2 - +02');
  source = amend(source, 'Europe/London', '2032 Jun', '2 E +02/+03');
  source = amend(source, 'America/Chicago', '2032', '-6 Later C%sT');
  return `${source}
R Later 2032 max - Mar Sun>=15 2 1 D
R Later 2032 max - Nov Sun>=1 2 0 S
R Fixed 2020 max - Mar 21 24 1 -
R Fixed 2020 max - Sep 21 24 0 -
R Winter 2020 max - Oct lastSun 1u -1 -
R Winter 2021 max - Mar lastSun 1u 0 -
R South 2020 max - Nov Sun>=8 -1 0:30 -
R South 2021 max - Jan Sun>=12 26 0 -
Z Asia/New_Town 5:41:16 - LMT 1920
5:45 - +0545 2020
3:30 Fixed +0330/+0430
Z Atlantic/Berlin -2 - -02 2020
-1 Winter -01/-02
Z Pacific/New_Island 12 - +12 2020
12 South +12/+1230
L Asia/New_Town Asia/Old_Town
L Europe/Paris Europe/Lutetia
`;
}

/** The start of each period from 1900 to 2100, with its offset in seconds. */
export function askZdump(file: string): [time: number, offset: number][] {
  const toSeconds = (text: string): number => {
    const [hours, minutes = 0, seconds = 0] = text.match(/\d\d/g)!.map(Number);
    return (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
  };
  const lines = execFileSync('zdump', ['-i', '-c', '1900,2101', file], { env, encoding: 'utf8' }).split('\n');
  return lines
    .filter((line) => line.includes('\t'))
    .map((line) => {
      const [date, time, offset] = line.split('\t');
      const start = date === '-' ? Date.UTC(1900) : Date.parse(date) + 1000 * (toSeconds(time) - toSeconds(offset));
      return [start, toSeconds(offset)];
    });
}
