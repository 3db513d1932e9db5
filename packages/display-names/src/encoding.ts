/** A table cannot hold "|", which a few names have. They are stored with a tab in its place. */
import { replaceAll } from '../../core/src/es5/replace-all.ts';

export function encodeName(name: string): string {
  return replaceAll(name, '|', '\t');
}

export function decodeName(encoded: string): string {
  return replaceAll(encoded, '\t', '|');
}
