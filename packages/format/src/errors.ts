/** A place in a template. In a tagged template, each value counts as one character. */
export interface Location {
  readonly source: string;
  readonly position: number;
}

const EXCERPT_LENGTH = 40;

/** `text` in quotes, shortened if it is long. */
export function quote(text: string): string {
  return `"${text.slice(0, EXCERPT_LENGTH)}${text.length > EXCERPT_LENGTH ? '...' : ''}"`;
}

export function fail(Kind: new (message: string) => Error, { source, position }: Location, cause: string): never {
  throw new Kind(`${cause}, at position ${position} of the template: ${quote(source.slice(position))}`);
}
