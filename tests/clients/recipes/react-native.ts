/** The recipes that Metro builds and Hermes runs. */
import { outputOf, writeScratchFile } from '../../../scripts/lib/processes.ts';
import { findEngine, whyAbsent } from '../../engines/engines.ts';
import { buildWithMetro } from '../metro.ts';
import { checkPrinted, runCommands, type Runner } from './app.ts';

const hermes = findEngine('hermes');

/** React Native has a console, and the shell has not. A report of missing data counts as a printed line. */
const CONSOLE = 'var console = { log: print, info: function () {}, warn: print, error: print };';

export const withMetroOnHermes: Runner = {
  skip: !hermes && whyAbsent('hermes'),
  async run(app) {
    await runCommands(app);
    const bundle = await buildWithMetro(app.folder, 'index.ts', '--minify', 'false');
    checkPrinted(app, outputOf('Hermes', await hermes!.run([writeScratchFile('console.js', CONSOLE), bundle])));
  },
};
