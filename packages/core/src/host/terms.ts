import type { HostService } from '../data/shared-types.ts';
import type { Options } from '../es5/options.ts';

/** What a service says about borrowing, where the plain way will not do. */
export interface Terms<Slots = object> {
  /** The host's formatter, if it honours the options. It may throw. Without a locale, it is the device's. */
  readonly borrow?: (Host: HostService, locale: string | undefined, options: Options, own: Slots) => HostService;
  /** The host's service that `borrow` is given if the host lacks this one. Its formatter may then be `isPartial`. */
  readonly restsOn?: string;
  /** Whether that service of the host's is enough to make its locales supported. */
  readonly canAssemble?: (Host: HostService) => boolean;
  /** The options without which the constructor throws. */
  readonly leastOptions?: object;
  /** Whether hosts resolve a locale to its parent when its data is the same, as ICU does for plurals and collation. */
  readonly skipsEqualLocales?: boolean;
  /** What a formatter depends on, besides its locales and options. */
  readonly keyOf?: ((own: Slots) => string) | undefined;
  /** Reports the gaps that the constructor's own steps do not meet. */
  readonly findGaps?: (own: Slots) => void;
}
