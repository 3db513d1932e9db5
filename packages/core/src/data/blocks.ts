/** Data by code point is stored in blocks, each an entry of a table, and decoded a block at a time. */
import { createDictionary, type Dictionary } from '../es5/records.ts';
import type { VarintReader } from './varints.ts';

export const BLOCK_SIZE = 128;

/** Reads a block whose first code point is `start`, and gives its values by code point. */
export type BlockDecoder<Value> = (reader: VarintReader, start: number) => Dictionary<Value>;

export function createBlockLookup<Value>(
  findBlock: (key: string) => string | undefined,
  decode: BlockDecoder<Value>,
): (codePoint: number) => Value | undefined {
  const blocks = createDictionary<Dictionary<Value> | null>();
  return (codePoint) => {
    const index = Math.floor(codePoint / BLOCK_SIZE);
    let block = blocks[index];
    if (block === undefined) {
      const text = findBlock(String(index));
      block = blocks[index] = text === undefined ? null : decode({ text, position: 0 }, index * BLOCK_SIZE);
    }
    return block?.[codePoint];
  };
}
