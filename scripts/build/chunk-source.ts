/** A chunk as an ES module with a source map, for Rollup to link. */
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { ExistingRawSourceMap, SourceDescription } from 'rollup';
import { inRoot } from '../lib/paths.ts';
import type { SourceStatement } from './statements.ts';

/** `head` has one line in each item. */
export type ChunkPrinter = (head: readonly string[], body: readonly SourceStatement[]) => SourceDescription;

function prefixOf({ declares, isVariable }: SourceStatement): string {
  return (declares ? 'export ' : '') + (isVariable ? 'var ' : '');
}

/** Embedded data is not shipped as source, so it is mapped to nothing. */
function mapLines(statement: SourceStatement, lines: readonly SourceMapSegment[][]): SourceMapSegment[][] {
  const { code, file, line, column } = statement;
  const [first, ...rest] = code.split('\n').map((_, index) => (!file.startsWith('data/') && lines[line + index]) || []);
  const shift = prefixOf(statement).length - column;
  const own = first.filter(([start]) => start >= column);
  return [own.map((segment) => segment.with(0, segment[0] + shift) as SourceMapSegment), ...rest];
}

export function createChunkPrinter(programMap: string): ChunkPrinter {
  const map = JSON.parse(programMap) as ExistingRawSourceMap;
  const [sources, lines] = [map.sources.map((source) => inRoot(source!)), decode(map.mappings)];
  return (head, body) => {
    const printed = body.map((statement) => prefixOf(statement) + statement.code + (statement.isVariable ? ';' : ''));
    const mappings = encode([...head.map(() => []), ...body.flatMap((statement) => mapLines(statement, lines))]);
    return { code: [...head, ...printed].join('\n'), map: { ...map, sources, mappings } };
  };
}
