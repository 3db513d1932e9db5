/** Hosts with an Intl of their own: engines, Chromium, and stand-ins for phones. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRoot } from '../../scripts/lib/paths.ts';
import { execute, outputOf, scratchPath, writeScratchFile } from '../../scripts/lib/processes.ts';
import { CHROMIUM_FLAGS, chromiumPath, withoutChromium } from '../engines/chromium.ts';
import { ENGINE_ENVIRONMENT, findEngine, whyAbsent, type EngineName } from '../engines/engines.ts';

export interface Device {
  readonly locale: string;
  readonly timeZone: string;
}

export interface Host {
  /** For the `skip` option of a test. */
  readonly skip: string | false;
  /** Runs `files`, then gives the value of `expression`. */
  evaluate<Value = unknown>(files: readonly string[], expression: string, device?: Device): Promise<Value>;
}

const USUAL_DEVICE: Device = { locale: 'en-US', timeZone: 'UTC' };

function environmentOf({ locale, timeZone }: Device): Record<string, string> {
  const name = new Intl.Locale(locale).baseName.replaceAll('-', '_');
  return { TZ: timeZone, LC_ALL: `${name}.UTF-8`, LANGUAGE: name };
}

function onEngine(name: EngineName, prelude: (device: Device) => string[] = () => []): Host {
  const engine = findEngine(name);
  return {
    skip: !engine && whyAbsent(name),
    evaluate: (files, expression, device = USUAL_DEVICE) =>
      engine!.evaluate([...prelude(device), ...files], expression, { env: environmentOf(device) }),
  };
}

function onPhone(system: 'android' | 'ios'): Host {
  return onEngine('node26', (device) => [
    writeScratchFile('device.js', `var phone = ${JSON.stringify({ system, ...device })};`),
    inRoot('tests/hosts/phone.cjs'),
  ]);
}

function readPrinted<Value>(title: string, output: string): Value {
  const printed = /\[\[(.*)\]\]/.exec(output);
  if (!printed) throw new Error(`${title} printed no result: ${output.slice(-1000)}`);
  return (JSON.parse(decodeURIComponent(printed[1])) as [Value])[0];
}

export function findWorkerd(): string | undefined {
  try {
    return (createRequire(inRoot('tests/engines/package.json'))('workerd') as { default: string }).default;
  } catch {
    return undefined;
  }
}

function inChromium(): Host {
  async function evaluate<Value>(files: readonly string[], expression: string, device = USUAL_DEVICE): Promise<Value> {
    const print = `document.write('[[' + encodeURIComponent(JSON.stringify([(${expression}\n)])) + ']]')`;
    const scripts = [...files.map((file) => readFileSync(file, 'utf8')), print].map((code) => {
      return `<script src="${pathToFileURL(writeScratchFile('script.js', code)).href}"></script>`;
    });
    const start = '<meta charset="utf-8"><body><script>onerror = (message) => document.write(message)</script>';
    const page = pathToFileURL(writeScratchFile('page.html', start + scripts.join(''))).href;
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const args = ['--headless', ...CHROMIUM_FLAGS, ...asRoot, `--user-data-dir=${scratchPath('profile')}`];
    const options = { env: { ...ENGINE_ENVIRONMENT, ...environmentOf(device) }, timeout: 120_000 };
    const html = outputOf('Chromium', await execute(chromiumPath!, [...args, '--dump-dom', page], options));
    return readPrinted('Chromium', html);
  }
  return { skip: withoutChromium, evaluate };
}

/** Cloudflare's runtime. Its command `test` runs a worker once, and opens no socket. */
function inWorkerd(): Host {
  const program = findWorkerd();
  async function evaluate<Value>(files: readonly string[], expression: string, device = USUAL_DEVICE): Promise<Value> {
    const print = `console.log('[[' + encodeURIComponent(JSON.stringify([(${expression}\n)])) + ']]')`;
    const scripts = files.map((file) => readFileSync(file, 'utf8'));
    const worker = writeScratchFile('worker.js', `${scripts.join('\n;')};\nexport default { test() { ${print} } };`);
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (compatibilityDate = "2026-01-01",
        modules = [(name = "worker.js", esModule = embed "${basename(worker)}")]))]);`;
    const options = { env: { ...ENGINE_ENVIRONMENT, ...environmentOf(device) }, timeout: 120_000 };
    const finished = await execute(program!, ['test', writeScratchFile('config.capnp', config)], options);
    return readPrinted('workerd', outputOf('workerd', finished) + finished.stderr);
  }
  return { skip: !program && 'workerd is not available: it is installed from npm', evaluate };
}

export const HOSTS = {
  'Node 14': onEngine('node14'),
  'Node 18': onEngine('node18'),
  'Node 20': onEngine('node20'),
  'Node 22': onEngine('node22'),
  'Node 26': onEngine('node26'),
  JavaScriptCore: onEngine('jsc'),
  Chromium: inChromium(),
  workerd: inWorkerd(),
  Android: onPhone('android'),
  iOS: onPhone('ios'),
} satisfies Record<string, Host>;

/** An ES5 expression for the value of `expression`, or "threw" and the name of its error. */
export function guarded(expression: string): string {
  return `(function () { try { return ${expression}; } catch (error) { return 'threw ' + error.name; } })()`;
}

/** Run it after the polyfill, to collect the imports that are reported in `reports`. */
export const COLLECT_REPORTS = writeScratchFile(
  'reports.js',
  'var reports = []; intl402.onMissingData(function (report) { reports.push(report.importPath); });',
);
