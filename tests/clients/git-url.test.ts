/**
 * npm clones the last commit and runs `npm install` in the clone, whose last step is `postprepare`. That script builds
 * the package from nothing, which takes minutes. `prepare` would do so too, but npm warns the installing user of it.
 */
import { resolve } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/paths.ts';
import { checkBundleCommand, checkFirstExample } from './installing.ts';
import { createProject, run } from './project.ts';

describe('installed from a local git URL', () => {
  let project: string;

  before(async () => {
    const commit = (await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim();
    project = await createProject(`git+${pathToFileURL(resolve(ROOT)).href}#${commit}`);
  });

  test("it runs the README's first example", () => checkFirstExample(project));

  test('it runs `intl402 bundle`', () => checkBundleCommand(project));
});
