/** Joins prebuilt parts of code and slices of data into one ES5 script. */
import { sliceName, type Slice } from '../../core/src/slice.ts';

/** A minified chunk, which stores the list of its exports in `parts`, at its own index. */
export interface ScriptPart {
  /** "script", a package's name, or "chunks/…" for shared code. */
  readonly name: string;
  /** The indices of the parts that must run before it. */
  readonly needs: readonly number[];
  readonly code: string;
}

function withNeeds(parts: readonly ScriptPart[], entries: readonly number[]): ScriptPart[] {
  const ordered = new Set<ScriptPart>();
  function visit(index: number): void {
    if (ordered.has(parts[index])) return;
    parts[index].needs.forEach(visit);
    ordered.add(parts[index]);
  }
  entries.forEach(visit);
  return [...ordered];
}

/** A section named `name@kind/id` is of use only together with that slice. */
function withoutUnusedSections(slice: Slice, included: ReadonlySet<string>): Slice {
  const isUsed = (section: string): boolean => !section.includes('@') || included.has(section.split('@')[1]);
  return { ...slice, data: Object.fromEntries(Object.entries(slice.data).filter(([section]) => isUsed(section))) };
}

function toAsciiLiteral(value: unknown): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, escape);
}

export function assembleScript(
  parts: readonly ScriptPart[],
  packages: readonly string[],
  slices: readonly Slice[],
  force: boolean,
): string {
  const entries = ['script', ...packages].map((name) => parts.findIndex((part) => part.name === name));
  const code = withNeeds(parts, entries).map((part) => part.code);
  const [start, ...features] = entries.map((index) => `parts[${index}][0]`);
  const included = new Set(slices.map((slice) => sliceName(slice.kind, slice.id)));
  const data = slices.map((slice) => toAsciiLiteral(withoutUnusedSections(slice, included)));
  const run = `${start}([${features.join(',')}],[${data.join(',')}],${force})`;
  return `(function(global){var parts=[];${code.join('\n')}\n${run}})(typeof global=="object"?global:this);\n`;
}
