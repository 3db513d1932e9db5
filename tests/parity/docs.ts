/** The parity figures and the commonest differences in docs/conformance.md. */
import { writeBlocks } from '../../scripts/lib/generated-docs.ts';
import { formatTable } from '../../scripts/lib/text-tables.ts';
import type { Report, Sampling } from './compare.ts';
import { formatShare, identicalOrExplainedShare, identicalShare, shareWhereNodeFollowsSpec } from './shares.ts';

const KINDS_SHOWN = 12;

function formatShares(reports: readonly Report[]): string {
  const rows = reports.map(({ name, locales, listed, unlisted }) => [
    name,
    locales,
    ...[identicalShare(listed), shareWhereNodeFollowsSpec(listed)].map(formatShare),
    ...[identicalShare(unlisted), identicalOrExplainedShare(unlisted)].map(formatShare),
    listed.unexplained + unlisted.unexplained,
  ]);
  const inLocales = ['Identical', 'Identical where Node follows the spec'];
  const onOtherTags = ['Other tags: identical', 'Other tags: identical or explained'];
  return formatTable([['Service', 'Locales', ...inLocales, ...onOtherTags, 'Cases not explained'], ...rows]);
}

/** A kind that several services share has one row. */
function formatKinds(reports: readonly Report[]): string {
  const rows = new Map<string, [service: string, difference: string, cases: number]>();
  for (const { name, kinds } of reports) {
    for (const { kind, why, breaksSpec, count } of kinds.filter((each) => each.why)) {
      const difference = `**${kind}.**${breaksSpec ? ' †' : ''} ${why}`;
      const earlier = rows.get(kind);
      rows.set(kind, earlier ? ['Several', difference, earlier[2] + count] : [name, difference, count]);
    }
  }
  const commonest = [...rows.values()].sort((a, b) => b[2] - a[2]).slice(0, KINDS_SHOWN);
  const table = formatTable([['Service', 'Difference', 'Cases'], ...commonest], 2);
  return `These are the commonest of ${rows.size} kinds in that run:\n\n${table}`;
}

export function writeDocs(reports: readonly Report[], { seed, cases }: Sampling): Promise<void> {
  const bothThrew = reports.reduce((sum, { listed, unlisted }) => sum + listed.bothThrew + unlisted.bothThrew, 0);
  const method =
    `From \`npm run parity -- --seed ${seed} --cases ${cases} --write-docs\`, which makes that many cases for each ` +
    `service. The ${bothThrew} in which both sides throw the same type of error do not count.`;
  const shares = `${formatShares(reports)}\n\n${method}`;
  return writeBlocks('docs/conformance.md', { shares, differences: formatKinds(reports) });
}
