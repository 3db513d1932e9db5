/** Reading a zoneinfo folder, as zic writes it. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sliceName } from '../../../core/src/data/slice.ts';
import { isSliceName } from '../../../core/src/loading/parse-slice.ts';
import { UsageError } from '../usage-error.ts';
import type { Period } from './encode-history.ts';
import { isTzif, readTzif } from './tzif.ts';

export interface Zoneinfo {
  readonly release: string;
  /** By name, links included. Files with the same content share their periods. */
  readonly periods: ReadonlyMap<string, readonly Period[]>;
  /** The name that each link leads to in the end. */
  readonly links: ReadonlyMap<string, string>;
}

/** Other builds of the zones, and files that stand for no place. "all" is the name of a slice. */
const NOT_ZONES = ['posix', 'right', 'localtime', 'posixrules', 'Factory', 'all'];

/** Such as 2026f, 2026za or 2026f-dirty. These are in order when they are compared as text. */
const RELEASE = /^\d{4}[a-z]+([-+.][\w.+-]*)?$/;

const MAX_DEPTH = 4;

export function refusal(path: string, cause: string): UsageError {
  return new UsageError(`--tzdata cannot use "${path}": ${cause}`);
}

/** Gives what `read` throws the name of the file. */
function reading<Content>(path: string, read: (path: string) => Content): Content {
  try {
    return read(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw refusal(path, code === 'ENOENT' ? 'it does not exist, or links to what does not' : message);
  }
}

function readTextIfThere(path: string): string {
  return existsSync(path) ? reading(path, () => readFileSync(path, 'utf8')) : '';
}

function isZoneName(name: string): boolean {
  return !NOT_ZONES.includes(name) && isSliceName(sliceName('time-zones', name));
}

function listFiles(folder: string, prefix = ''): string[] {
  const names = reading(join(folder, prefix), (path) => readdirSync(path)).map((name) => prefix + name);
  return names
    .filter(isZoneName)
    .sort()
    .flatMap((name) => {
      const stats = reading(join(folder, name), (path) => statSync(path));
      if (stats.isFile()) return name;
      return stats.isDirectory() && name.split('/').length < MAX_DEPTH ? listFiles(folder, `${name}/`) : [];
    });
}

function readPeriods(folder: string, isExpected: (name: string) => boolean): Map<string, Period[]> {
  const byContent = new Map<string, Period[]>();
  const periods = new Map<string, Period[]>();
  for (const name of listFiles(folder)) {
    reading(join(folder, name), (path) => {
      const bytes = readFileSync(path);
      // Systems keep notes and tables at the top of the folder.
      if (!isTzif(bytes) && !name.includes('/') && !isExpected(name)) return;
      const content = bytes.toString('latin1');
      if (!byContent.has(content)) byContent.set(content, readTzif(bytes));
      periods.set(name, byContent.get(content)!);
    });
  }
  if (periods.size === 0) throw refusal(folder, 'it has no TZif files. Name a folder such as /usr/share/zoneinfo');
  return periods;
}

function readRelease(folder: string, source: string): string {
  const stated = [
    ['tzdata.zi', /^# version (.*)/.exec(source)?.[1].trim() ?? ''],
    ['+VERSION', readTextIfThere(join(folder, '+VERSION')).trim()],
  ];
  const release = stated.find(([, version]) => RELEASE.test(version))?.[1];
  if (release) return release;
  const cure = 'Write the release of its rules, such as 2026f, to a file +VERSION in the folder';
  const [file, version] = stated.find(([, text]) => text !== '') ?? [];
  if (!file) throw refusal(folder, `it has no version in tzdata.zi or +VERSION. ${cure}`);
  throw refusal(join(folder, file), `its version ${JSON.stringify(version!.slice(0, 40))} is no tz release. ${cure}`);
}

/** The fields of the lines of tzdata.zi that start with `keyword`, which zic lets be cut short. */
function listLines(source: string, keyword: 'Zone' | 'Link'): string[][] {
  const lines = source.split('\n').map((line) => line.trim().split(/\s+/));
  return lines.filter(([first]) => first !== '' && keyword.startsWith(first)).map((fields) => fields.slice(1));
}

/** Of the names of one file, hard links or symbolic, the zone is a real path, and one that is known if there is one. */
function findLinkedFiles(folder: string, names: string[], isKnown: (name: string) => boolean): Map<string, string> {
  const root = realpathSync(folder);
  const rank = (name: string): number =>
    (realpathSync(join(root, name)) === join(root, name) ? 0 : 2) + (isKnown(name) ? 0 : 1);
  const zonesByFile = new Map<string, string>();
  const links = new Map<string, string>();
  for (const [name] of names.map((each) => [each, rank(each)] as const).sort(([, a], [, b]) => a - b)) {
    const { dev, ino } = statSync(join(root, name), { bigint: true });
    const zone = zonesByFile.get(`${dev} ${ino}`);
    if (zone) links.set(name, zone);
    else zonesByFile.set(`${dev} ${ino}`, name);
  }
  return links;
}

/** `isKnown` tells the names that the package has. Throws a UsageError that names the file at fault. */
export function readZoneinfo(folder: string, isKnown: (name: string) => boolean): Zoneinfo {
  if (!reading(folder, (path) => statSync(path)).isDirectory()) throw refusal(folder, 'it is no folder');
  const source = readTextIfThere(join(folder, 'tzdata.zi'));
  const zones = new Set(listLines(source, 'Zone').map(([name]) => name));
  const periods = readPeriods(folder, (name) => isKnown(name) || zones.has(name));
  // Debian has the names without an area in a package of their own.
  const lost = [...zones].find((name) => name?.includes('/') && !periods.has(name));
  if (lost) throw refusal(join(folder, lost), 'tzdata.zi has this zone, but its file is missing');

  const targets = findLinkedFiles(folder, [...periods.keys()], isKnown);
  for (const zone of zones) targets.delete(zone);
  for (const [target, name] of listLines(source, 'Link')) targets.set(name, target);
  const links = new Map<string, string>();
  for (const name of [...targets.keys()].filter(isZoneName)) {
    const chain = new Set([name]);
    // A Set's iterator also visits what is added on the way.
    for (const step of chain) chain.add(targets.get(step) ?? step);
    const zone = [...chain].at(-1)!;
    if (targets.has(zone) || !periods.has(zone)) continue;
    links.set(name, zone);
    if (!periods.has(name)) periods.set(name, periods.get(zone)!);
  }
  return { release: readRelease(folder, source), periods, links };
}
