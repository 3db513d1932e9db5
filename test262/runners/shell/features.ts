/** Which tests an engine cannot run at all, whatever Intl it is given. */
import type { Test } from '../../suite.ts';

export interface Feature {
  /** As in a test's `features`, where test262 has a name for it. */
  readonly name: string;
  /** An ES5 expression that is false, or throws, on an engine that lacks it. */
  readonly probe: string;
  /** Finds the tests that use it without saying so. */
  readonly use?: RegExp;
  /** Another name in a test's `features`, for what comes with it. */
  readonly includes?: string;
}

export const SECOND_REALM: Feature = { name: 'a second realm', probe: '$262.createRealm', use: /\$262\./ };
export const BIG_INT: Feature = { name: 'BigInt', probe: 'BigInt', use: /\b\d+n\b|\bBigInt\(/ };
export const SYMBOL: Feature = {
  name: 'Symbol',
  probe: 'Symbol.iterator',
  use: /\bSymbol[.(]|\b(getOwnPropertySymbols|getInvalidLocaleArguments)\(/,
};

export const FEATURES: readonly Feature[] = [
  SECOND_REALM,
  // That a link keeps its name is one of Temporal's amendments.
  { name: 'Temporal', probe: 'Temporal', includes: 'canonical-tz' },
  BIG_INT,
  SYMBOL,
  { name: 'Reflect', probe: 'Reflect', use: /\bReflect\.|\bisConstructor\(/ },
  { name: 'Proxy', probe: 'Proxy', use: /\bnew Proxy\(/ },
  { name: 'TypedArray', probe: 'Uint8Array', use: /\bnew \w+\d+Array\(/ },
  { name: 'Object.setPrototypeOf', probe: 'Object.setPrototypeOf', use: /\bclass \w+ extends\b|\.setPrototypeOf\(/ },
];

/** A comment may name a feature that the test does not use. */
const COMMENTS = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;

export function whyNotRunnable({ features, source }: Test, missing: readonly Feature[]): string | undefined {
  const code = source.replace(COMMENTS, '');
  const feature = missing.find(
    ({ name, includes = name, use }) => features.includes(name) || features.includes(includes) || use?.test(code),
  );
  return feature && `The test needs ${feature.name}, which is not available on this engine`;
}
