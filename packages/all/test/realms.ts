/** Fresh realms for the tests of installing and loading, which change a realm for good. */
import { readFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import type * as Package from 'intl402';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { bundle, type BundleFlags } from '../../../tests/engines/bundles.ts';
import { REMOVE_INTL } from '../../../tests/engines/engines.ts';

export interface Realm {
  /** The global of that name, once a bundle has run. */
  readonly intl402: typeof Package;
  /** What went to `console.warn`. */
  readonly warnings: string[];
  /** Runs code, and gives its value as plain data of the test's own realm. */
  evaluate(code: string): unknown;
  runBundle(flags: BundleFlags): void;
}

const scripts = new Map<string, Script>();

function compile(file: string): Script {
  if (!scripts.has(file)) scripts.set(file, new Script(readFileSync(file, 'utf8')));
  return scripts.get(file)!;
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
