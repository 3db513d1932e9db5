/** `npm run parity` */
import { parseArgs } from 'node:util';
import { oneOf, runCommand, UsageError, wholeNumber } from '../../scripts/lib/command-line.ts';
import type { Kind } from './compare.ts';
import { writeDocs } from './docs.ts';
import { listServices, measureParity } from './measure.ts';
import { formatSummary, passes } from './summary.ts';

const USAGE = `Usage: npm run parity -- [--seed N] [--cases N] [--examples N] [--locales LIST] [SERVICE...]

  --seed N        Where the random cases start; 1 by default
  --cases N       For each service; 10000 by default
  --examples N    For each unexplained kind of difference; 3 by default
  --locales LIST  In place of all the locales that both sides have
  --write-docs    Rewrite the tables of docs/conformance.md
  SERVICE         ${listServices().join(', ')}`;

const LOCALES_SHOWN = 12;

function printKind({ kind, why, breaksSpec, count, locales, examples }: Kind): void {
  const more = locales.length > LOCALES_SHOWN ? ` and ${locales.length - LOCALES_SHOWN} more` : '';
  console.log(`  ${count} x ${kind} (${locales.toSorted().slice(0, LOCALES_SHOWN).join(' ')}${more})`);
  if (why) console.log(`    ${breaksSpec ? 'Node breaks the spec. ' : ''}${why}`);
  for (const { call, ours, native } of examples) {
    console.log(`    ${call}\n      intl402:  ${ours}\n      ${why ? 'Node:    ' : 'expected:'} ${native}`);
  }
}

/** Takes "NumberFormat" as well as "number-format". */
function findService(name: string): string {
  return oneOf('service', name.replace(/(?<=[a-z])(?=[A-Z])/g, '-'), listServices());
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: 'string', default: '1' },
      cases: { type: 'string', default: '10000' },
      examples: { type: 'string', default: '3' },
      locales: { type: 'string' },
      'write-docs': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const sampling = {
    seed: wholeNumber('--seed', values.seed, 0),
    cases: wholeNumber('--cases', values.cases, 1),
    examples: wholeNumber('--examples', values.examples, 0),
  };
  if (values['write-docs'] && (positionals.length > 0 || values.locales || sampling.examples === 0)) {
    throw new UsageError('--write-docs needs a whole run, with examples');
  }
  const services = positionals.length > 0 ? positionals.map(findService) : listServices();
  const reports = await measureParity(services, sampling, values.locales?.split(','));
  for (const { name, kinds } of reports) {
    const found = kinds.filter((kind) => kind.count > 0);
    if (found.length > 0) console.log(name);
    found.forEach(printKind);
  }
  if (values['write-docs']) await writeDocs(reports, sampling);
  const failed = reports.filter((report) => !passes(report)).length;
  console.log(`\nAgainst Node 26's Intl, with seed ${sampling.seed}:\n\n${formatSummary(reports)}\n`);
  console.log(`${reports.length - failed} passed, ${failed} failed`);
  return failed === 0;
});
