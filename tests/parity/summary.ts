/** The verdict on a run, and its tables for the terminal and the docs. */
import { formatTable } from '../../scripts/lib/text-tables.ts';
import type { Report } from './compare.ts';
import {
  countCases,
  formatShare,
  identicalOrExplainedShare,
  identicalShare,
  reaches,
  shareWhereNodeFollowsSpec,
} from './shares.ts';

/** Which locale serves a tag without a file is left open by the spec, so there an explained case is as good as any. */
export function passes({ listed, unlisted, threshold }: Report): boolean {
  const shares = [shareWhereNodeFollowsSpec(listed), identicalOrExplainedShare(unlisted)];
  return listed.identical > 0 && shares.every((share) => reaches(share, threshold));
}

function formatListed(reports: readonly Report[]): string {
  const rows = reports.map(({ name, locales, listed }) => [
    name,
    locales,
    countCases(listed),
    listed.unexplained,
    ...[identicalShare(listed), shareWhereNodeFollowsSpec(listed)].map(formatShare),
  ]);
  return formatTable([
    ['Service', 'Locales', 'Cases', 'Not explained', 'Identical', 'Identical where Node follows the spec'],
    ...rows,
  ]);
}

function formatUnlisted(reports: readonly Report[]): string {
  const rows = reports.map(({ name, unlisted }) => [
    name,
    countCases(unlisted),
    unlisted.unexplained,
    ...[identicalShare(unlisted), identicalOrExplainedShare(unlisted)].map(formatShare),
  ]);
  return formatTable([['Service', 'Cases', 'Not explained', 'Identical', 'Identical or explained'], ...rows]);
}

export function formatSummary(reports: readonly Report[]): string {
  const nameThose = (isMeant: (report: Report) => boolean): string =>
    reports
      .filter(isMeant)
      .map(({ name }) => name)
      .join(', ') || 'none';
  const bothThrew = reports.reduce((sum, { listed, unlisted }) => sum + listed.bothThrew + unlisted.bothThrew, 0);
  const verdicts = [
    `Cases that do not count, as both sides throw: ${bothThrew}.`,
    `Short of the aim in CLDR's locales, by "Identical": ${nameThose(({ listed, threshold }) => !reaches(identicalShare(listed), threshold))}.`,
    `Short of the aim on other tags, by "Identical": ${nameThose(({ unlisted, threshold }) => !reaches(identicalShare(unlisted), threshold))}.`,
    `Short of the aim by the last column of either table, which fails the run: ${nameThose((report) => !passes(report))}.`,
  ];
  return [
    "In CLDR's locales:",
    formatListed(reports),
    'On tags for which neither side has a file:',
    formatUnlisted(reports),
    verdicts.map((line) => `- ${line}`).join('\n'),
  ].join('\n\n');
}
