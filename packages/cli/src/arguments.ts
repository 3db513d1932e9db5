/** Reading the command line. */
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readListFile } from './list-files.ts';
import { unknownName, UsageError } from './usage-error.ts';

const LIST_FLAGS = ['locales', 'features', 'time-zones', 'calendars', 'collations', 'dictionaries'] as const;

export type ListFlag = (typeof LIST_FLAGS)[number];

export interface Flags {
  /** The items as they were typed, for the flags that were given. */
  readonly lists: Partial<Record<ListFlag, string[]>>;
  readonly out: string;
  readonly force: boolean;
  /** A zoneinfo folder. */
  readonly tzdata: string | undefined;
  /** A file of definitions. */
  readonly define?: string | undefined;
}

function isListFlag(name: string): name is ListFlag {
  return (LIST_FLAGS as readonly string[]).includes(name);
}

/** Only a comma parts time zones, since Windows has names such as "India Standard Time". */
function splitList(flag: ListFlag, text: string): string[] {
  const items = text.split(flag === 'time-zones' ? /[,;\n]/ : /[,;\s]/);
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2')).filter(Boolean);
}

/** An item "@FILE" stands for those in the file, whose path may hold spaces if it is the whole value. */
function readList(flag: ListFlag, value: string): string[] {
  const items = value.startsWith('@') && existsSync(value.slice(1)) ? [value] : splitList(flag, value);
  return items.flatMap((item) =>
    item.startsWith('@') ? readListFile(item.slice(1)).flatMap((text) => splitList(flag, text)) : item,
  );
}

/** The values after each flag. A shell hands over `--locales en, de` as two values. */
function groupValues(args: string[], known: readonly string[]): Map<string, string[]> {
  const { tokens } = parseArgs({ args, strict: false, tokens: true, options: { out: { type: 'string', short: 'o' } } });
  const groups = new Map<string, string[]>();
  let values: string[] | undefined;
  for (const token of tokens) {
    if (token.kind === 'option') {
      if (!known.includes(token.name)) {
        const flags = known.map((name) => `--${name}`);
        throw unknownName('flag', args[token.index].split('=')[0], flags);
      }
      values = groups.get(token.name) ?? [];
      groups.set(token.name, values);
    }
    if (token.kind === 'option-terminator' || token.value === undefined) continue;
    if (!values) throw new UsageError(`"${token.value}" follows no flag. For locales, write --locales ${token.value}`);
    values.push(token.value);
  }
  return groups;
}

function readPath(flag: string, values: readonly string[], ifMissing: string): string {
  if (values.length > 1) throw new UsageError(`--${flag} takes one path, not ${values.length}: ${values.join(', ')}`);
  if (!values[0] || values[0].startsWith('-')) throw new UsageError(ifMissing);
  return values[0];
}

export function parseFlags(args: string[], takesForce: boolean): Flags {
  const groups = groupValues(args, [
    ...LIST_FLAGS,
    'out',
    'tzdata',
    'define',
    ...(takesForce ? ['force'] : []),
    'help',
  ]);
  const lists: Flags['lists'] = {};
  for (const [name, values] of groups) {
    if (name === 'force' && values.length > 0) throw new UsageError(`--force takes no value, but got "${values[0]}"`);
    if (!isListFlag(name)) continue;
    lists[name] = values.flatMap((value) => readList(name, value));
    if (lists[name].length === 0) throw new UsageError(`--${name} needs a list, "all" or "none"`);
  }
  if (!lists.locales) throw new UsageError('Name the locales, as in --locales en,de or --locales all');
  const [tzdata, define] = [groups.get('tzdata'), groups.get('define')];
  return {
    lists,
    out: readPath('out', groups.get('out') ?? [], 'Say where to write, with --out PATH'),
    force: groups.has('force'),
    tzdata: tzdata && readPath('tzdata', tzdata, '--tzdata needs a folder, such as /usr/share/zoneinfo'),
    define: define && readPath('define', define, '--define needs a JSON file of definitions by their tags'),
  };
}
