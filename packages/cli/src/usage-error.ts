/** Mistakes on the command line, and the valid name that was probably meant. */

/** Shown to the user without a stack trace. */
export class UsageError extends Error {}

/** The edits that turn `a` into `b`, where swapping two neighbours is one. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, replace, isSwap ? rows[i - 2][j - 2] + 1 : replace);
    }
  }
  return rows[a.length][b.length];
}

function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** A name without letter case and punctuation, which people vary freely. */
export function simplify(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, '');
}

/** Lower is nearer. A name that holds what was typed, as "Europe/Berlin" holds "Berlin", is near. */
function scoreOf(typed: string, name: string): number {
  const [a, b] = [simplify(typed).slice(0, 100), simplify(name)];
  const distance = editDistance(a, b);
  const isPart = a.length > 3 && b.includes(a);
  const tieBreak = b.length / 1e4 - Math.min(commonPrefixLength(a, b), 2) / 1e3;
  return (isPart ? Math.min(distance, 1 + distance / 100) : distance) + tieBreak;
}

export function findNearest(typed: string, names: readonly string[]): string {
  const scores = names.map((name) => scoreOf(typed, name));
  return names[scores.indexOf(Math.min(...scores))];
}

/** Lists the valid names too, if they are few. */
export function unknownName(what: string, typed: string, names: readonly string[]): UsageError {
  const choices = names.length <= 20 ? `\nChoose from: ${names.join(', ')}` : '';
  return new UsageError(`Unknown ${what} "${typed}". Did you mean "${findNearest(typed, names)}"?${choices}`);
}
