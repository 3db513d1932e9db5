/** What each kind of field provides, for a layout to be compiled from. */
import type { Context } from '../context.ts';
import type { DateTimeFormatPartType } from '../types.ts';
import type { LocalTime } from './local-time.ts';

export type Writer = (time: LocalTime) => string;

export interface FieldRequest {
  readonly context: Context;
  readonly letter: string;
  readonly width: number;
  /** The pattern that the field is in. */
  readonly pattern: string;
  /** The pattern's `numbers` attribute, or "". */
  readonly numbers: string;
}

/** Pattern letters, the type of their parts, and how they are written. */
export type FieldDefinition = readonly [string, DateTimeFormatPartType, (request: FieldRequest) => Writer];
