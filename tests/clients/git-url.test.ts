/**
 * A package manager clones the last commit, installs its tools, and runs `prepare`. That builds the package from
 * nothing, which takes minutes each time, so only npm does it unless ALL_PACKAGE_MANAGERS is set.
 */
import { resolve } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/paths.ts';
import { unlessRequested } from '../engines/skips.ts';
import { checkBundleCommand, checkFirstExample } from './installing.ts';
import { createProject, PACKAGE_MANAGERS, run } from './project.ts';

for (const manager of PACKAGE_MANAGERS) {
  const skip = manager !== 'npm' && unlessRequested('ALL_PACKAGE_MANAGERS');

  describe(`installed from a local git URL by ${manager}`, { skip }, () => {
    let project: string;

    before(async () => {
      const commit = (await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim();
      project = await createProject(`git+${pathToFileURL(resolve(ROOT)).href}#${commit}`, manager);
    });

    test("it runs the README's first example", () => checkFirstExample(project));

    test('it runs `intl402 bundle`', () => checkBundleCommand(project));
  });
}
