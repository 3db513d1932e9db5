/** A compiled pattern of a range. */
import type { Emitter } from '../fields/layout.ts';
import type { DateTimeRangeFormatPart } from '../types.ts';

export type Source = DateTimeRangeFormatPart['source'];

export interface RangeEmitter {
  readonly emitter: Emitter;
  readonly showsEnd: boolean;
  source: Source;
  suffixSource: Source;
}

export interface RangeLayout {
  readonly prefix: string;
  readonly emitters: readonly RangeEmitter[];
}
