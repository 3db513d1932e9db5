/** Finds the engines, installing those that npm has on first use, and runs scripts on them. */
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { UnavailableError, userPath } from '../../scripts/lib/command-line.ts';
import { ensureInstalled } from '../../scripts/lib/install.js';
import { inRoot } from '../../scripts/lib/paths.ts';
import { execute, outputOf, writeScratchFile, type Finished } from '../../scripts/lib/processes.ts';
import { NO_BUILD } from './skips.ts';

/** Run this script first to take Intl and the locale-aware methods away from the host. */
export const REMOVE_INTL = inRoot('tests/engines/remove-intl.es5.js');

interface Description {
  readonly title: string;
  /** The programs that may be it, best first. */
  readonly programs: readonly string[];
  /** The arguments that go before the scripts. */
  readonly args: readonly string[];
  /** Where it comes from, for when it is absent. */
  readonly source: string;
  readonly takesOneFile?: boolean;
}

const inEngines = (path: string): string => inRoot('tests/engines', path);

const FROM_NPM = 'run `npm ci --no-bin-links` in tests/engines';

const PLATFORM = `${process.platform}-${process.arch}`;
const { optionalDependencies: builds } = JSON.parse(readFileSync(inEngines('package.json'), 'utf8'));

/** A Node's package is named after its platform, but for Linux on x64. npm installs only those that fit. */
function node(title: string, alias: string, ...otherPrograms: string[]): Description {
  const build = PLATFORM === 'linux-x64' ? alias : `${alias}-${PLATFORM}`;
  return {
    title,
    programs: [
      inEngines(`node_modules/${build}/bin/node${process.platform === 'win32' ? '.exe' : ''}`),
      ...otherPrograms,
    ],
    args: [inEngines('hosts/node.es5.cjs')],
    source: build in builds ? FROM_NPM : NO_BUILD,
  };
}

const HERMES_FOLDERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'osx-bin', win32: 'win64-bin' };

const DESCRIPTIONS = {
  node26: node('Node 26', 'node26', ...(process.version.startsWith('v26.') ? [process.execPath] : [])),
  hermes: {
    title: 'Hermes',
    programs: [inEngines(`node_modules/hermes-engine-cli/${HERMES_FOLDERS[process.platform] ?? 'linux64-bin'}/hermes`)],
    args: ['-w'],
    source: process.arch === 'x64' ? FROM_NPM : NO_BUILD,
    takesOneFile: true,
  },
  'hermes-next': {
    title: 'Hermes (React Native 0.89)',
    programs: process.env.HERMES ? [userPath(process.env.HERMES)] : [],
    args: ['-w'],
    source: "set HERMES to the path of a `hermes` built from React Native's tag, without Intl",
    takesOneFile: true,
  },
  quickjs: {
    title: 'QuickJS',
    programs: [process.execPath],
    args: [inEngines('hosts/quickjs.js')],
    source: FROM_NPM,
  },
  duktape: { title: 'Duktape', programs: ['duk'], args: [], source: 'put `duk` on the PATH (Debian: duktape)' },
  mujs: {
    title: 'MuJS',
    programs: ['mujs'],
    args: [],
    source: 'put `mujs` on the PATH (Debian: mujs)',
    takesOneFile: true,
  },
  node010: node('Node 0.10', 'node010'),
  node6: node('Node 6', 'node6'),
  node14: node('Node 14', 'node14'),
  node18: node('Node 18', 'node18'),
  node20: node('Node 20', 'node20'),
  node22: node('Node 22', 'node22'),
  jsc: {
    title: 'JavaScriptCore',
    programs: ['jsc', '/System/Library/Frameworks/JavaScriptCore.framework/Versions/Current/Helpers/jsc'],
    args: [],
    source: 'put `jsc` on the PATH (Debian: libjavascriptcoregtk-4.0-bin)',
  },
} satisfies Record<string, Description>;

export type EngineName = keyof typeof DESCRIPTIONS;

/** The engines to test on. Today's Hermes is among them only on request, so its absence is never a skip. */
export const ENGINE_NAMES = (Object.keys(DESCRIPTIONS) as EngineName[]).filter(
  (name) => name !== 'hermes-next' || process.env.HERMES,
);

/** The Hermes from npm, and today's if HERMES names it. */
export const HERMES_NAMES = ENGINE_NAMES.filter((name) => name.startsWith('hermes'));

export interface RunOptions {
  /** Arguments for the engine itself. */
  readonly flags?: readonly string[];
  /** Added to the environment, in which TZ is UTC and the locale en_US. */
  readonly env?: Readonly<Record<string, string>>;
  /** In milliseconds; five minutes by default. */
  readonly timeout?: number;
}

export interface Engine {
  readonly name: EngineName;
  readonly title: string;
  readonly program: string;
  /** What goes between the program and a script. */
  readonly args: readonly string[];
  /** Runs script files in order in one fresh realm, which has a global `print`. */
  run(files: readonly string[], options?: RunOptions): Promise<Finished>;
  /** Runs `files`, then gives the value of an ES5 `expression` by way of JSON. Rejects if anything throws. */
  evaluate<Value = unknown>(files: readonly string[], expression: string, options?: RunOptions): Promise<Value>;
}

/** The environment of every run, so that results do not depend on the developer's settings. */
export const ENGINE_ENVIRONMENT = { ...process.env, TZ: 'UTC', LC_ALL: 'en_US.UTF-8', NODE_OPTIONS: '' };

/** Prints JSON in ASCII, since engines disagree on how to print anything else. */
const PRINT_JSON = String.raw`(function (value) {
  print(JSON.stringify([value]).replace(/[^ -~]/g, function (unit) {
    return '\\u' + (0x10000 + unit.charCodeAt(0)).toString(16).slice(1);
  }));
})`;

function createEngine(name: EngineName, program: string): Engine {
  const { title, args, takesOneFile }: Description = DESCRIPTIONS[name];

  async function run(files: readonly string[], options: RunOptions = {}): Promise<Finished> {
    const { flags = [], env, timeout = 300_000 } = options;
    const joined = takesOneFile && files.length > 1 ? joinFiles(files) : undefined;
    const allArgs = [...flags, ...args, ...(joined ? [joined] : files)];
    const finished = await execute(program, allArgs, { timeout, env: { ...ENGINE_ENVIRONMENT, ...env } });
    if (joined) rmSync(joined);
    return finished;
  }

  async function evaluate<Value>(files: readonly string[], expression: string, options?: RunOptions): Promise<Value> {
    const last = writeScratchFile('expression.js', `${PRINT_JSON}((${expression}\n));`);
    const lines = outputOf(title, await run([...files, last], options)).split('\n');
    return (JSON.parse(lines.findLast((line) => line.startsWith('['))!) as [Value])[0];
  }

  return { name, title, program, args, run, evaluate };
}

function joinFiles(files: readonly string[]): string {
  return writeScratchFile('joined.js', files.map((file) => readFileSync(file, 'utf8')).join('\n;\n'));
}

let hasTriedInstalling = false;

/** The engine, or undefined if it cannot run here: `whyAbsent` then has the message. */
export function findEngine(name: EngineName): Engine | undefined {
  if (!hasTriedInstalling) ensureInstalled(inEngines(''), ['--no-bin-links']);
  hasTriedInstalling = true;
  const { programs, args }: Description = DESCRIPTIONS[name];
  const probe = writeScratchFile('probe.js', 'print(6 * 7);');
  const works = (program: string): boolean => String(spawnSync(program, [...args, probe]).stdout).trim() === '42';
  const program = programs.find(works);
  return program === undefined ? undefined : createEngine(name, program);
}

export function whyAbsent(name: EngineName): string {
  return `${DESCRIPTIONS[name].title} is not available: ${DESCRIPTIONS[name].source}`;
}

export function requireEngine(name: EngineName): Engine {
  const engine = findEngine(name);
  if (!engine) throw new UnavailableError(whyAbsent(name));
  return engine;
}
