/** Tables that read well in a terminal and are Markdown too. */

export type Row = readonly (string | number)[];

/** The first row is the header. The first `textColumns` columns are aligned left, the others right. */
export function formatTable(rows: readonly Row[], textColumns = 1): string {
  const [header, ...body] = rows.map((row) => row.map((cell) => String(cell).replaceAll('|', '\\|')));
  const widths = header.map((title, column) => Math.max(3, title.length, ...body.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < textColumns ? '-' : ':'));
  return [header, rule, ...body].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/** Escapes the characters that cannot be seen or told from a space. */
export function showInvisible(text: string): string {
  const escape = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, escape);
}
