/** Node 26 through test262-harness, which starts a process for each test. */
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inRoot } from '../../scripts/lib/paths.ts';
import { CONCURRENCY, execute, outputOf, scratchPath, writeScratchFile } from '../../scripts/lib/processes.ts';
import { ENGINE_ENVIRONMENT } from '../../tests/engines/engines.ts';
import { SUITE_FOLDER } from '../checkout.ts';
import { TESTS_PATH, toFileName } from '../suite.ts';
import { TIMEOUT, type Job, type Runner } from './runner.ts';

const HARNESS = createRequire(import.meta.url).resolve('test262-harness/bin/run.js');
const LOAD_REALMS = `require(${JSON.stringify(inRoot('test262/runners/node-realms.cjs'))})`;

interface Report {
  readonly file: string;
  readonly scenario: string;
  readonly result: { readonly pass: boolean; readonly message?: string };
}

/** The prelude loads the scripts from a code cache: pasted into each test, they would be parsed each time. */
async function writePrelude({ engine, scripts }: Job): Promise<string> {
  const list = JSON.stringify(scripts.map((file) => ({ file, cacheFile: scratchPath('code-cache') })));
  // V8 accepts a cache only under the flags that made it, and the harness passes this one.
  const args = ['--expose-gc', '--eval', `${LOAD_REALMS}.writeCodeCache(${list})`];
  outputOf('The script under test', await execute(engine.program, args, { env: ENGINE_ENVIRONMENT }));
  return writeScratchFile('prelude.js', `${LOAD_REALMS}.prepareHarnessRealm($262, ${list});\n`);
}

/** The harness would match every file against every path given to it, so a preprocessor picks the files. */
function writeSelector(files: readonly string[]): string {
  const paths = JSON.stringify(files.map((file) => join(TESTS_PATH, file)));
  return writeScratchFile('select.cjs', `const paths = new Set(${paths});\nmodule.exports = (t) => paths.has(t.file);`);
}

export const runThroughHarness: Runner = async (job) => {
  const temporaryFolder = scratchPath('tests');
  mkdirSync(temporaryFolder);
  const flags = {
    'host-type': 'node',
    'host-path': job.engine.program,
    'test262-dir': '.',
    'temp-dir': temporaryFolder,
    prelude: await writePrelude(job),
    preprocessor: writeSelector(job.files),
    threads: CONCURRENCY,
    timeout: TIMEOUT,
    reporter: 'json',
    'reporter-keys': 'file,scenario,result',
  };
  const args = [HARNESS, ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`)];
  const options = { cwd: SUITE_FOLDER, env: ENGINE_ENVIRONMENT };
  const finished = await execute(process.execPath, [...args, `${TESTS_PATH}/**/*.js`], options);
  return (JSON.parse(outputOf('test262-harness', finished)) as Report[]).map(({ file, scenario, result }) => ({
    file: toFileName(file),
    strict: scenario === 'strict mode',
    status: result.pass ? 'passed' : 'failed',
    message: result.message,
  }));
};
