/** The parity tables of docs/conformance.md. */
import { writeBlocks } from '../../scripts/lib/generated-docs.ts';
import { formatTable, showInvisible } from '../../scripts/lib/text-tables.ts';
import { formatShares, SHARE_TITLES, type Kind, type Report, type Sampling } from './compare.ts';

const LONGEST_EXCERPT = 60;
const CONTEXT = 20;

/** A long result is cut to the place where it starts to differ from `other`. */
function excerpt(value: unknown, other: unknown): string {
  const [text, otherText] = [value, other].map((each) => [...JSON.stringify(each)]);
  if (text.length <= LONGEST_EXCERPT) return text.join('');
  const start = Math.max(0, text.findIndex((character, index) => character !== otherText[index]) - CONTEXT);
  const end = start + LONGEST_EXCERPT;
  return `${start > 0 ? '…' : ''}${text.slice(start, end).join('')}${end < text.length ? '…' : ''}`;
}

function toCode(text: string): string {
  return `\`${showInvisible(text).replaceAll('`', '\\u{60}')}\``;
}

function formatExample({ examples: [{ input, ours, native }] }: Kind): string {
  return `${toCode(input)} gives ${toCode(excerpt(ours, native))}; Node gives ${toCode(excerpt(native, ours))}`;
}

function formatKinds(reports: readonly Report[]): string {
  const rows = reports.flatMap(({ name, kinds }) =>
    kinds.map((kind) => [
      `${name}: ${kind.kind}${kind.breaksSpec ? ' †' : ''}`,
      formatExample(kind),
      kind.why ?? 'Not explained.',
      kind.count,
    ]),
  );
  return formatTable([['Kind', 'Example', 'Why this result', 'Cases'], ...rows], 3);
}

export function writeDocs(reports: readonly Report[], { seed, cases }: Sampling): Promise<void> {
  const rows = reports.map((report) => [report.name, report.locales, ...formatShares(report)]);
  const command = `npm run parity -- --seed ${seed} --cases ${cases} --write-docs`;
  return writeBlocks('docs/conformance.md', {
    shares: `From \`${command}\`:\n\n${formatTable([['Service', 'Locales', ...SHARE_TITLES], ...rows])}`,
    differences: formatKinds(reports),
  });
}
