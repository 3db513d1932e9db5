/** From LDML number patterns to those of `compileAffixes` in packages/number-format/src/affixes.ts. */

function convertSubpattern(subpattern: string): string {
  return subpattern.replace(/'([^']*)'|[#0][#0,.]*(?<![,.])|_/g, (match, quoted: string | undefined) => {
    if (match === '_' || /[#%¤;_]/.test(quoted ?? '')) throw new Error(`The pattern "${subpattern}" needs an escape.`);
    return quoted === undefined ? '#' : quoted.replaceAll('-', '_') || "'";
  });
}

export function convertAffixes(pattern: string): string {
  return pattern.split(';').map(convertSubpattern).join(';');
}

/** The primary and the secondary grouping size, or two zeros, then the affixes. */
export function convertPattern(pattern: string): string {
  const [, ...sizes] = /[#0][#0,]*/
    .exec(pattern)![0]
    .split(',')
    .map((group) => group.length);
  return `${sizes.at(-1) ?? 0}${sizes.at(-2) ?? sizes.at(-1) ?? 0}${convertAffixes(pattern)}`;
}
