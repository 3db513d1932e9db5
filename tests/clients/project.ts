/** Projects outside the checkout that have the package installed, as a user's has. */
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from '../../scripts/lib/paths.ts';
import { execute, outputOf, scratchPath } from '../../scripts/lib/processes.ts';

export const CLIENTS = inRoot('tests/clients');

/** Without NODE_TEST_CONTEXT, which would make a child report to this test runner, and with fixed settings. */
const ENVIRONMENT = { ...process.env, NODE_TEST_CONTEXT: undefined, TZ: 'UTC', LC_ALL: 'en_US.UTF-8' };

/** Runs a program that must succeed, and gives what it printed. */
export async function run(folder: string, program: string, ...args: string[]): Promise<string> {
  return outputOf([program, ...args].join(' '), await execute(program, args, { cwd: folder, env: ENVIRONMENT }));
}

export function node(folder: string, ...args: string[]): Promise<string> {
  return run(folder, process.execPath, ...args);
}

/** The npm that started the tests, since on Windows "npm" is no program. */
export function npm(folder: string, ...args: string[]): Promise<string> {
  const script = process.env.npm_execpath;
  return script ? node(folder, script, ...args) : run(folder, 'npm', ...args);
}

/** Runs the `intl402` command that is installed for `folder`. */
export function intl402(folder: string, ...args: string[]): Promise<string> {
  return npm(folder, 'exec', '--no', '--', 'intl402', ...args);
}

/** How each package manager adds a dependency. Yarn and pnpm get a cache that goes when the tests end. */
const INSTALLERS = {
  npm: (folder, source) => npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', source),
  async 'Yarn 1'(folder, source) {
    // Yarn has a registry of its own, which a machine with a mirror may not reach.
    const registry = (await npm(folder, 'config', 'get', 'registry')).trim();
    const env = { ...ENVIRONMENT, YARN_REGISTRY: registry, YARN_CACHE_FOLDER: scratchPath('yarn-cache') };
    const args = [clientCommand('yarn/bin/yarn.js'), 'add', '--non-interactive', source];
    return outputOf('yarn add', await execute(process.execPath, args, { cwd: folder, env }));
  },
  pnpm(folder, source) {
    // pnpm builds a package from git only if the project allows it.
    writeFileSync(join(folder, 'pnpm-workspace.yaml'), `onlyBuiltDependencies:\n  - "intl402@${source}"\n`);
    return node(folder, clientCommand('pnpm/bin/pnpm.cjs'), 'add', '--store-dir', scratchPath('pnpm-store'), source);
  },
} satisfies Record<string, (folder: string, source: string) => Promise<string>>;

export type PackageManager = keyof typeof INSTALLERS;

export const PACKAGE_MANAGERS = Object.keys(INSTALLERS) as PackageManager[];

/** `source` is a tarball or a git URL. */
export async function createProject(source: string, manager: PackageManager = 'npm'): Promise<string> {
  const folder = scratchPath('project');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "name": "app", "private": true }\n');
  await INSTALLERS[manager](folder, source);
  return folder;
}

function fromMain(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error('Run these tests with `npm run test:clients`, which installs the package first');
  return value;
}

export const packedTarball = (): string => fromMain('INTL402_TARBALL');

/** The project in which the packed package is installed. */
export const sharedProject = (): string => fromMain('INTL402_PROJECT');

/** Makes a new folder in the shared project, and links the client packages that its code imports. */
export function createApp(folderName: string, packages: readonly string[] = []): string {
  const folder = join(sharedProject(), folderName);
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  for (const each of packages) {
    symlinkSync(join(CLIENTS, 'node_modules', each), join(folder, 'node_modules', each), 'junction');
  }
  return folder;
}

/** The same, with a copy of apps/<name> in it. */
export function copyApp(name: string, folderName: string, packages: readonly string[] = []): string {
  const folder = createApp(folderName, packages);
  cpSync(join(CLIENTS, 'apps', name), folder, { recursive: true });
  return folder;
}

/** The file of a client package's command. */
export function clientCommand(path: string): string {
  return join(CLIENTS, 'node_modules', path);
}
