// Realms for test262 on Node. Not TypeScript, as test262-harness starts a process that loads it for every test.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const vm = require('node:vm');

/** Compiles a file, with the code cache that `writeCodeCache` left in `cacheFile`, if any. */
function readScript({ file, cacheFile }) {
  const cachedData = cacheFile && existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  return { source: readFileSync(file, 'utf8'), options: { filename: file, cachedData } };
}

function compile(script) {
  const { source, options } = readScript(script);
  return new vm.Script(source, options);
}

/** A new realm in which the compiled `scripts` have run, as they will in each realm that it creates. */
function createRealm(scripts) {
  const global = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  global.$262 = {
    global,
    createRealm: () => createRealm(scripts),
    evalScript: (source) => vm.runInContext(source, global),
  };
  for (const script of scripts) script.runInContext(global);
  return global.$262;
}

/** Runs the scripts first, so that the cache has the functions that loading them calls. */
function writeCodeCache(scripts) {
  const compiled = scripts.map(compile);
  createRealm(compiled);
  scripts.forEach(({ cacheFile }, index) => writeFileSync(cacheFile, compiled[index].createCachedData()));
}

/** Runs `scripts` in the realm that test262-harness made for a test. */
function prepareHarnessRealm($262, scripts) {
  // The harness takes any output for a failure, and a polyfill may warn of a locale that it lacks.
  $262.global.console = { log() {}, warn() {}, error() {} };
  $262.createRealm = () => createRealm(scripts.map(compile));
  for (const { source, options } of scripts.map(readScript)) vm.runInESHostContext(source, options);
}

module.exports = { compile, createRealm, prepareHarnessRealm, writeCodeCache };
