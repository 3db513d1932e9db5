/** Where the suite is kept, and how it gets there. */
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { UnavailableError } from '../scripts/lib/command-line.ts';

export const COMMIT = 'be13516fb6441b950ba8a3df97eb34062c186972';
const REPOSITORY = 'https://github.com/tc39/test262.git';
const NEEDED_PATHS = ['test/intl402', 'harness', 'package.json', 'LICENSE'];

/** Holds the commit, and marks a folder as one that `setUpSuite` made and so may replace. */
const MARKER = '.intl402-commit';

const { TEST262_DIR, XDG_CACHE_HOME } = process.env;

export const SUITE_FOLDER = resolve(
  TEST262_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'intl402', 'test262'),
);

function readMarker(): string | undefined {
  const marker = join(SUITE_FOLDER, MARKER);
  return existsSync(marker) ? readFileSync(marker, 'utf8').trim() : undefined;
}

/** A checkout that the user made has no marker, and is taken as it is. */
export function isSetUp(): boolean {
  const isComplete = ['test/intl402', 'harness'].every((path) => existsSync(join(SUITE_FOLDER, path)));
  return isComplete && (readMarker() ?? COMMIT) === COMMIT;
}

function git(args: readonly string[], env: NodeJS.ProcessEnv = {}): void {
  const { status, stderr, error } = spawnSync('git', args, {
    encoding: 'utf8',
    timeout: 120_000,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', ...env },
  });
  if (status !== 0) throw new Error(error?.message ?? stderr.trim());
}

function fetchCommit(gitFolder: string): string {
  git(['init', '--quiet', '--bare', gitFolder]);
  git(['--git-dir', gitFolder, 'fetch', '--quiet', '--depth=1', REPOSITORY, COMMIT]);
  return gitFolder;
}

/** Checks the files out through an index of its own, so that `gitFolder` is only read. */
function extract(gitFolder: string, index: string, target: string): void {
  mkdirSync(target);
  const place = ['-C', target, '--git-dir', gitFolder, '--work-tree', target, '-c', 'core.autocrlf=false'];
  git([...place, 'checkout', '--quiet', COMMIT, '--', ...NEEDED_PATHS], { GIT_INDEX_FILE: index });
  writeFileSync(join(target, MARKER), `${COMMIT}\n`);
}

/** Puts the pinned commit in place, from GitHub or from the git directory `from`. */
export function setUpSuite(from?: string): void {
  if (isSetUp()) return;
  if (existsSync(SUITE_FOLDER) && readdirSync(SUITE_FOLDER).length > 0 && readMarker() === undefined) {
    throw new UnavailableError(`${SUITE_FOLDER} holds other files than test262. Point TEST262_DIR elsewhere`);
  }
  console.error(`Setting up test262 from ${from ?? REPOSITORY}`);
  let staging: string | undefined;
  try {
    mkdirSync(dirname(SUITE_FOLDER), { recursive: true });
    staging = mkdtempSync(`${SUITE_FOLDER}-`);
    const gitFolder = from ? findGitFolder(from) : fetchCommit(join(staging, 'git'));
    extract(gitFolder, join(staging, 'index'), join(staging, 'suite'));
    rmSync(SUITE_FOLDER, { recursive: true, force: true });
    renameSync(join(staging, 'suite'), SUITE_FOLDER);
  } catch (error) {
    throw new UnavailableError(
      `test262 could not be set up: ${(error as Error).message}\n` +
        `Run \`npm run test262:setup -- --from DIR\` with a clone that has commit ${COMMIT}, or set TEST262_DIR`,
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

function findGitFolder(clone: string): string {
  return resolve(existsSync(join(clone, '.git')) ? join(clone, '.git') : clone);
}
