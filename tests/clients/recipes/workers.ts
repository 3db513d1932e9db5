/** The recipe for Cloudflare Workers, on workerd. */
import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { findWorkerd, HOSTS } from '../../hosts/hosts.ts';
import { writeFiles, type Runner } from './app.ts';
import { fetchText, LOOPBACK, withServer } from './servers.ts';

/** The service "internet" is where a worker's requests go. This one allows none. */
const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "dist/worker.js")],
      compatibilityDate = "2026-12-01",
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "${LOOPBACK}:0", http = (), service = "main")],
);`;

/** Bundles with the conditions that Wrangler gives esbuild. */
async function checkAnswer(cwd: string, contents: string, expected: string): Promise<void> {
  const options = { bundle: true, format: 'esm', conditions: ['workerd', 'worker', 'browser'] };
  await build({ stdin: { contents, resolveDir: cwd }, absWorkingDir: cwd, outfile: 'dist/worker.js', ...options });
  const args = ['serve', 'config.capnp', '--control-fd', '1'];
  await withServer({ program: findWorkerd()!, args, cwd, ready: /"port":(\d+)/ }, async (url) =>
    assert.equal(await fetchText(url), expected),
  );
}

export const onWorkerd: Runner = {
  skip: HOSTS.workerd.skip,
  async run({ folder, files: { 'worker.js': code } }) {
    const [, expected] = /new Response.* \/\/ (.*)/.exec(code)!;
    writeFiles(folder, { 'config.capnp': CONFIG });
    await checkAnswer(folder, code, expected);

    // The docs say that workerd lacks the locale, and that the polyfill gives it to the global Intl.
    const onGlobal = code.replace('new DateTimeFormat', 'new Intl.DateTimeFormat');
    await checkAnswer(folder, onGlobal, 'January 1, 1970');
    await checkAnswer(folder, `import 'intl402/date-time-format/polyfill';\n${onGlobal}`, expected);
  },
};
