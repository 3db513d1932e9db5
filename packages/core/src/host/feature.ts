import type { defineMethod } from '../es5/builtins.ts';
import type { Terms } from './terms.ts';

/** A part of the package that can be installed, and named in `intl402 bundle --features`. */
export interface Feature {
  /** Installed with it, each judged by itself: a service runs on this package's code whatever Intl holds. */
  readonly prerequisites: readonly Feature[];
  /** What it puts on `Intl`. */
  readonly members: Readonly<Record<string, unknown>>;
  /** What a bundled script adds to the global `intl402`, besides the members. */
  readonly helpers: Readonly<Record<string, unknown>>;
  /** Whether the host lacks it or gets it wrong. */
  readonly shouldPolyfill: () => boolean;
  /** Replaces the locale-aware methods of other built-ins that rest on it, through `define`. */
  readonly installMethods: ((define: typeof defineMethod) => void) | undefined;
  /** How it borrows from the host's service. One without terms never does. */
  readonly terms?: Terms<never>;
  /** Whether the opt-in data at hand has what the host's service lacks. It is asked after every change. */
  readonly exceedsHost?: () => boolean;
  /** Takes over what the host's own has beyond the standard, after an unforced install. */
  readonly keepExtras?: (hostMember: unknown) => void;
}
