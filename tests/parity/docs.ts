/** The parity figures and the list of differences in docs/conformance.md. */
import { writeBlocks } from '../../scripts/lib/generated-docs.ts';
import type { Kind, Report, Sampling } from './compare.ts';
import { formatSummary } from './summary.ts';

function formatKind({ kind, why, breaksSpec, count, examples: [{ call, ours, native }] }: Kind): string {
  const heading = `**${kind}**${breaksSpec ? ' †' : ''} (${count} ${count === 1 ? 'case' : 'cases'}). ${why}`;
  return `${heading}\n\n\`\`\`javascript\n${call};\n// intl402: ${ours}\n// Node 26: ${native}\n\`\`\``;
}

/** A kind that several services share is listed once, with the example of the first. */
function formatKinds(reports: readonly Report[]): string {
  const explained = reports.flatMap(({ name, kinds }) =>
    kinds.filter(({ why }) => why).map((kind) => ({ name, kind })),
  );
  const sections = new Map<string, string[]>([['Several services', []]]);
  for (const { name, kind } of explained) {
    const alike = explained.filter((other) => other.kind.kind === kind.kind);
    if (alike[0].kind !== kind) continue;
    const title = alike.length > 1 ? 'Several services' : name;
    const count = alike.reduce((sum, other) => sum + other.kind.count, 0);
    sections.set(title, [...(sections.get(title) ?? []), formatKind({ ...kind, count })]);
  }
  return [...sections].flatMap(([title, entries]) => [`### ${title}`, ...entries]).join('\n\n');
}

export function writeDocs(reports: readonly Report[], { seed, cases }: Sampling): Promise<void> {
  const shares = `From \`npm run parity -- --seed ${seed} --cases ${cases} --write-docs\`.\n\n${formatSummary(reports)}`;
  return writeBlocks('docs/conformance.md', { shares, differences: formatKinds(reports) });
}
