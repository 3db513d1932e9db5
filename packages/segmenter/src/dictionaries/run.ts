/** A stretch of a text that one dictionary divides. */
export interface Run {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}
