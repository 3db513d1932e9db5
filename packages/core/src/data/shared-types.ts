/** The types of what registry.ts holds. Its rule applies to them too: nothing is renamed or removed. */
import type { Dictionary } from '../es5/records.ts';
import type { Sections } from './slice.ts';

export type GapKind = 'locale' | 'calendar' | 'collation' | 'dictionary' | 'time-zone';

/** "install" stands for services that a frozen host keeps from being installed. */
export type MissingDataKind = GapKind | 'install';

export interface MissingData {
  readonly kind: MissingDataKind;
  /** Such as "fr-CA" or "hebrew". */
  readonly id: string;
  /** The constructor that needed it. */
  readonly service: string;
  /** The import that brings it. */
  readonly importPath: string;
  /** The flag of `intl402 bundle` that brings it. */
  readonly flag: string;
  readonly message: string;
}

export type MissingDataHandler = (report: MissingData) => void;

/** Data that a formatter lacks. The id is "" for a locale that CLDR lacks too, and that only a host can have. */
export interface Gap {
  readonly kind: GapKind;
  readonly id: string;
  readonly service: string;
  /** The subpath that brings it, if that is not the usual one for its kind and id. */
  readonly cure?: string | undefined;
}

/** Many slices of one kind, none of which exists until it is asked for. See data/README.md. */
export interface Pack {
  readonly kind: string;
  /** Slices with their parents, in groups of equal data: " de , en-AT:en-150 en-CH:en-150 ". It is searched in place. */
  readonly listing: string;
  /** Gives the sections of a group. Engines compile a function when it is called, so until then its data costs little. */
  readonly read: (group: number) => Sections;
  /** Gives the parent of a slice without sections, if the pack has that slice without listing it. */
  readonly findUnlisted: ((id: string) => string | undefined) | undefined;
}

export interface KnownLocale {
  /** The next locale up, or "" for the root. */
  readonly parent: string;
  /** Whether it has no slices but those of that parent, as en-US and zh-TW have. */
  readonly isAlias: boolean;
}

/** What `defineLocale` has been told of one tag. */
export interface Definition {
  /** "" unless the app has given it one, or CLDR lacks it. */
  readonly parent: string;
  /** By the path of their keys, such as "months.short". */
  readonly facts: Readonly<Dictionary<string>>;
}

/** The definitions, with the code that reads them, which only an app that has some carries. */
export interface Definitions {
  readonly byTag: Dictionary<Definition>;
  /** `locale`, if a definition makes it available to the service. */
  findLocale(service: { readonly kind: string }, locale: string): string | undefined;
  /** The `LocaleData` of `id`, if a definition bears on it. */
  layOver(kind: string, root: Sections, id: string): { id: string; chain: Sections[] } | undefined;
}

/**
 * Takes a file's path, such as "number-format/de.json". Gives, or promises, its text, its bytes, its parsed
 * content, a module of it or a `Response`; or undefined or null if there is no such file.
 */
export type DataReader = (path: string) => unknown;

export interface DataSourceState {
  chosen: string | DataReader | undefined;
  /** On Node, the package replaces this by a function that also reads the disk, and says which folders are there. */
  readFromFolder: (path: string, folder: string | undefined) => unknown;
  isOnDisk: ((folder: string | undefined) => boolean) | undefined;
  /** What is known of the present source, and older code's requests to it. A new source gets a new dictionary. */
  requests: Dictionary<Promise<unknown>>;
}

/** One of the host's constructors, untyped because it may be of any edition of ECMA-402. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type HostService = any;
