/** `npm run size`: fails when a bundle is over its budget. */
import { runCommand } from '../scripts/lib/command-line.ts';
import { formatSizes, isWithinBudget, measureSizes } from './budgets.ts';

await runCommand(() => {
  const sizes = measureSizes();
  console.log(formatSizes(sizes));
  return sizes.every(isWithinBudget);
});
