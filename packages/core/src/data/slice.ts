/** The unit in which data is built, shipped, hosted and registered. The format is in data/README.md. */
import { hasOwn } from '../es5/records.ts';

export const FORMAT_VERSION = 1;

/** The kinds of slice that are not a service's data for a locale. Each is also a subpath. */
export const OPT_IN_KINDS: readonly string[] = ['time-zones', 'calendars', 'collations', 'dictionaries'];

export type Sections = Readonly<Record<string, string | undefined>>;

export interface Slice {
  readonly format: number;
  /** A service's subpath, or one of `OPT_IN_KINDS`. */
  readonly kind: string;
  readonly id: string;
  /** The id of the slice of this kind that it inherits from, or "" for the root data in the code. */
  readonly parent: string;
  /** The names of all slices that must be registered with it, the parent included. */
  readonly needs: readonly string[];
  readonly data: Sections;
}

export function sliceName(kind: string, id: string): string {
  return `${kind}/${id}`;
}

/** A section of one slice. Slices are plain objects, so inherited names must not count. */
export function ownSection(sections: Sections, section: string): string | undefined {
  return hasOwn(sections, section) ? sections[section] : undefined;
}

/** Zone data says which release of the tz database it has. Files from before it did so all have this one. */
const UNSTATED_RELEASE = '2026f';

export function releaseOf({ data }: Pick<Slice, 'data'>): string {
  return ownSection(data, 'release') || UNSTATED_RELEASE;
}

export function isNewer(slice: Slice, other: Slice): boolean {
  return releaseOf(slice) > releaseOf(other);
}
