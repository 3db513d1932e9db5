/** Fresh realms for the tests of installing and loading, which change a realm for good. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createContext, Script, type Context } from 'node:vm';
import type * as Package from 'intl402';
import { inRoot, ROOT } from '../../../scripts/lib/paths.ts';
import { scratchPath } from '../../../scripts/lib/processes.ts';
import { bundle, type BundleFlags } from '../../../tests/engines/bundles.ts';
import { REMOVE_INTL } from '../../../tests/engines/engines.ts';
import { openInstallation } from '../../cli/src/installation.ts';
import { run } from '../../cli/src/run.ts';

export interface Realm {
  /** The global of that name, once a bundle has run. */
  readonly intl402: typeof Package;
  /** What went to `console.warn`. */
  readonly warnings: string[];
  /** Runs code, and gives its value as plain data of the test's own realm. */
  evaluate(code: string): unknown;
  runBundle(flags: BundleFlags): void;
  /** Loads one of the package's CommonJS modules, such as "intl402/all-data". */
  require<Exports = typeof Package>(name: string): Exports;
}

const scripts = new Map<string, Script>();

function compile(file: string, wrap = (code: string) => code): Script {
  if (!scripts.has(file)) scripts.set(file, new Script(wrap(readFileSync(file, 'utf8'))));
  return scripts.get(file)!;
}

/** A `require` with modules of its own, which run in `context`. */
function createRealmRequire(context: Context): (name: string) => unknown {
  const modules = new Map<string, { exports: unknown }>();

  function load(file: string): unknown {
    if (modules.has(file)) return modules.get(file)!.exports;
    const module = { exports: {} };
    modules.set(file, module);
    const start = file.endsWith('.json') ? 'module.exports = ' : '';
    const script = compile(file, (code) => `(function (module, exports, require) {${start}${code}\n})`);
    script.runInContext(context)(module, module.exports, (path: string) => load(join(file, '..', path)));
    return module.exports;
  }

  return (name) => load(createRequire(import.meta.url).resolve(name));
}

/** A realm with the Intl of the Node that runs the tests. */
export function createRealm(globals: object = {}): Realm {
  const warnings: string[] = [];
  const context = createContext({ console: { warn: (message: string) => warnings.push(message) }, ...globals });
  return {
    get intl402() {
      return context.intl402 as typeof Package;
    },
    warnings,
    evaluate: (code) => structuredClone<unknown>(new Script(code).runInContext(context)),
    runBundle: (flags) => void compile(bundle(flags)).runInContext(context),
    require: createRealmRequire(context) as Realm['require'],
  };
}

/** A realm without an Intl of its own, in which a bundle has run. */
export function createPolyfilledRealm(flags: BundleFlags, globals?: object): Realm {
  const realm = createRealm(globals);
  realm.evaluate(readFileSync(REMOVE_INTL, 'utf8'));
  realm.runBundle(flags);
  return realm;
}

export function readDataFile(path: string): string {
  return readFileSync(inRoot('data', path), 'utf8');
}

/** The folder that `intl402 slice` writes for `flags`. */
export function sliceFolder(flags: Readonly<Record<string, string>>): string {
  const out = scratchPath('sliced');
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]);
  run(openInstallation(ROOT), ['slice', ...args, '--out', out]);
  return out;
}

/** A source that gives the text of the files in `folder`, and adds the path of each request to `paths`. */
export function readerOf(folder: string, paths: string[] = []): (path: string) => string | undefined {
  return (path) => {
    paths.push(path);
    return existsSync(join(folder, path)) ? readFileSync(join(folder, path), 'utf8') : undefined;
  };
}
