/**
 * Lint rules that hold the architecture. Plain JavaScript, as the linter loads this file by itself.
 * `order` reads scripts/lint/layers.json, and `surface` the `exposed.json` of each package.
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), '../..');

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}

/** @type {string[][]} */
const LAYERS = readJson('scripts/lint/layers.json');

/**
 * The listed folder that holds a file, and the number of its layer. A package's tests are in no layer.
 * @param {string} file
 */
function findPlace(file) {
  for (const [layer, folders] of LAYERS.entries()) {
    const folder = folders.find((each) => file.startsWith(`${each}/`));
    if (folder) return { folder, layer };
  }
  return undefined;
}

/** @param {string} file */
function packageOf(file) {
  return /^packages\/[^/]+(?=\/src\/)/.exec(file)?.[0];
}

/**
 * @param {string} importer
 * @param {string} target
 */
function judgeOrder(importer, target) {
  const from = findPlace(importer);
  const to = findPlace(target);
  if (!from) return packageOf(importer) && 'Give this folder a layer in scripts/lint/layers.json.';
  if (packageOf(importer) && /^intl402($|\/)/.test(target)) return 'The source must not import its own build.';
  if (!to || to.folder === from.folder || to.layer < from.layer) return undefined;
  return `${from.folder} must not import ${to.folder}: imports go down the layers of scripts/lint/layers.json.`;
}

/**
 * @param {string} importer
 * @param {string} target
 */
function judgeSurface(importer, target) {
  const owner = packageOf(target);
  if (!owner || !packageOf(importer) || packageOf(importer) === owner) return undefined;
  const list = `${owner}/exposed.json`;
  const file = posix.relative(`${owner}/src`, target);
  if (existsSync(join(ROOT, list)) && readJson(list).includes(file)) return undefined;
  return `${owner} does not expose ${file}. Use a file that ${list} lists, or add this one there.`;
}

/**
 * A rule that judges every import, re-export and `import()`, by paths from the project's root.
 * @param {(importer: string, target: string) => string | undefined} judge
 */
function createRule(judge) {
  return {
    /** @param {{ filename: string, report(problem: { node: object, message: string }): void }} context */
    create(context) {
      const importer = relative(ROOT, context.filename).replaceAll(sep, '/');
      /** @param {{ source?: { value?: unknown } | null }} node */
      function check({ source }) {
        if (typeof source?.value !== 'string') return;
        const target = source.value.startsWith('.') ? posix.join(posix.dirname(importer), source.value) : source.value;
        const message = judge(importer, target);
        if (message) context.report({ node: source, message });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
        TSImportType: check,
      };
    },
  };
}

export default {
  meta: { name: 'boundaries' },
  rules: { order: createRule(judgeOrder), surface: createRule(judgeSurface) },
};
