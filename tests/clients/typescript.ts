/** The two versions of TypeScript that the package's types are for. */
import { inRoot } from '../../scripts/lib/paths.ts';
import { clientCommand, node } from './project.ts';

export const COMPILERS = {
  'TypeScript 5.9': clientCommand('typescript5/bin/tsc'),
  'TypeScript 7': inRoot('node_modules/typescript/bin/tsc'),
};

/** Rejects on any error, in the package's own declarations too. */
export async function checkTypes(compiler: string, folder: string, ...args: string[]): Promise<void> {
  const flags = ['--strict', '--noEmit', '--noUncheckedSideEffectImports', '--skipDefaultLibCheck'];
  await node(folder, compiler, ...flags, '--target', 'es2022', ...args);
}
