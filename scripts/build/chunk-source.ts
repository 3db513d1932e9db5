/** A chunk as an ES module with a source map, for Rollup to link. */
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceDescription } from 'rollup';
import { inRoot } from '../lib/paths.ts';
import type { SourceStatement } from './statements.ts';

export interface ProgramMap {
  readonly sources: string[];
  readonly names: string[];
  /** By the program's line. */
  readonly lines: SourceMapSegment[][];
}

export function readMap(json: string): ProgramMap {
  const { sources, names, mappings } = JSON.parse(json) as { sources: string[]; names: string[]; mappings: string };
  return { sources: sources.map((source) => inRoot(source)), names, lines: decode(mappings) };
}

function prefixOf({ declares, isVariable }: SourceStatement): string {
  return (declares ? 'export ' : '') + (isVariable ? 'var ' : '');
}

/** Embedded data is not shipped as source, so it is mapped to nothing. */
function mapLines(statement: SourceStatement, { lines }: ProgramMap): SourceMapSegment[][] {
  const { code, file, line, column } = statement;
  const [first, ...rest] = code.split('\n').map((_, index) => (!file.startsWith('data/') && lines[line + index]) || []);
  const shift = prefixOf(statement).length - column;
  const own = first.filter(([start]) => start >= column);
  return [own.map((segment) => segment.with(0, segment[0] + shift) as SourceMapSegment), ...rest];
}

/** `head` has one line in each item. */
export function printChunk(head: string[], body: readonly SourceStatement[], map: ProgramMap): SourceDescription {
  const printed = body.map((statement) => prefixOf(statement) + statement.code + (statement.isVariable ? ';' : ''));
  const mappings = encode([...head.map(() => []), ...body.flatMap((statement) => mapLines(statement, map))]);
  return {
    code: [...head, ...printed].join('\n'),
    map: { version: 3, sources: map.sources, names: map.names, mappings },
  };
}
