/** Every recipe of the docs, as it is printed there, with the tool that it is for. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { readRecipes } from '../docs/recipes.ts';
import { bundle } from '../engines/bundles.ts';
import { findEngine, whyAbsent } from '../engines/engines.ts';
import { clientCommand, npm } from './project.ts';
import { writeApp, type Runner } from './recipes/app.ts';
import { asPage, withViteAndWebpack } from './recipes/browsers.ts';
import { withNext } from './recipes/next.ts';
import { withMetroOnHermes } from './recipes/react-native.ts';
import { asTypeScriptOnNode, inQuickJsContext, onEngine, underJest, underVitest } from './recipes/shells.ts';
import { onWorkerd } from './recipes/workers.ts';
import { checkTypes, COMPILERS } from './typescript.ts';

/** The package was installed so to get here. */
const installing: Runner = {
  run: async ({ commands }) => assert.deepEqual(commands, [['npm', 'install', 'intl402']]),
};

/** `npm test` is a check of CI by itself. */
const inClone: Runner = {
  async run({ commands }) {
    assert.deepEqual(
      commands.map((words) => words.join(' ')),
      ['npm start', 'npm test'],
    );
    assert.match(await npm(ROOT, 'start'), /€/);
    assert.match(readFileSync(inRoot('.ci/run'), 'utf8'), /^check test$/m);
  },
};

/** By heading. */
const RUNNERS: Record<string, Runner> = {
  intl402: installing,
  'In a clone': inClone,
  'Every locale': withMetroOnHermes,
  'Some locales': withMetroOnHermes,
  i18next: withMetroOnHermes,
  'Vite or webpack': withViteAndWebpack,
  'One script tag': asPage,
  'Locales on demand': asPage,
  'Server rendering': withNext,
  'Cloudflare Workers': onWorkerd,
  'One script': onEngine('duktape'),
  'Data from files': onEngine('mujs'),
  QuickJS: inQuickJsContext,
  Jest: underJest,
  Vitest: underVitest,
  TypeScript: asTypeScriptOnNode,
  'Loading a locale by its name': withViteAndWebpack,
};

const AS_FOR_A_BUNDLER = '--module preserve --jsx react-jsx --lib es2022,dom --types react --skipLibCheck'.split(' ');

const recipes = readRecipes();

test('each recipe has a runner, and each runner a recipe', () => {
  assert.deepEqual(recipes.map(({ heading }) => heading).sort(), Object.keys(RUNNERS).sort());
});

for (const recipe of recipes.filter(({ heading }) => heading in RUNNERS)) {
  describe(recipe.heading, () => {
    const { skip, run } = RUNNERS[recipe.heading];
    const app = writeApp(recipe);
    const typed = Object.keys(app.files).filter((name) => /\.[cm]?tsx?$/.test(name));

    test(`${recipe.heading} runs`, { skip }, () => run(app));

    // After the run, whose commands write the loaders that the files import.
    for (const [version, compiler] of typed.length > 0 ? Object.entries(COMPILERS) : []) {
      test(`${recipe.heading} compiles under ${version}`, { skip }, () =>
        checkTypes(compiler, app.folder, ...AS_FOR_A_BUNDLER, ...typed),
      );
    }
  });
}

const hermes = findEngine('hermes');

test(
  "Day.js's tz fails on Hermes, for the reason that the docs give",
  { skip: !hermes && whyAbsent('hermes') },
  async () => {
    const dayjs = ['dayjs.min.js', 'plugin/utc.js', 'plugin/timezone.js'].map((file) => clientCommand(`dayjs/${file}`));
    const files = [bundle({ locales: 'en', features: 'DateTimeFormat' }), ...dayjs];
    const results = `(function () {
    dayjs.extend(dayjs_plugin_utc).extend(dayjs_plugin_timezone);
    var text = new Date(0).toLocaleString('en-US', { timeZone: 'Asia/Tokyo' });
    return [text, isNaN(Date.parse(text)), dayjs(0).tz('Asia/Tokyo').isValid()];
  })()`;
    assert.deepEqual(await hermes!.evaluate(files, results), ['1/1/1970, 9:00:00 AM', true, false]);
  },
);
