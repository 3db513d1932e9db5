/** The prebuilt code of all features, from which a script takes the statements that it needs. */

/** A minified top-level statement, or one variable of a declaration. */
export interface Statement {
  readonly code: string;
  /** Whether `code` is a declarator, which lacks the "var". */
  readonly isVariable: boolean;
  /** The indices of the statements that must be in a script with it. */
  readonly needs: readonly number[];
}

export interface Program {
  /** In the order in which they must run. */
  readonly statements: readonly Statement[];
  /** `start`, the loaders, and each feature under the name of its folder. */
  readonly exports: Readonly<Record<string, { readonly variable: string; readonly statement: number }>>;
}

/** The indices of the statements that the named exports need. */
export function findStatements(program: Program, names: readonly string[]): Set<number> {
  const found = new Set(names.map((name) => program.exports[name].statement));
  // A Set's iterator also visits what is added on the way.
  for (const index of found) {
    for (const needed of program.statements[index].needs) found.add(needed);
  }
  return found;
}

export function printStatements(program: Program, indices: ReadonlySet<number>): string {
  const statements = program.statements.filter((_, index) => indices.has(index));
  const printed = statements.map(({ code, isVariable }, index) => {
    if (!isVariable) return code;
    const start = statements[index - 1]?.isVariable ? '' : 'var ';
    return `${start}${code}${statements[index + 1]?.isVariable ? ',' : ';'}`;
  });
  return printed.join('');
}
