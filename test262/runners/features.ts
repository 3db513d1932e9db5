/** Which tests an engine cannot run at all, whatever Intl it is given. */
import type { Engine } from '../../tests/engines/engines.ts';
import type { Test } from '../suite.ts';

export interface Feature {
  /** As in a test's `features`, where test262 has a name for it. */
  readonly name: string;
  /** An expression whose value is undefined on an engine that lacks it. */
  readonly probe: string;
  /** Finds the tests that use it without saying so. */
  readonly use?: RegExp;
}

const FEATURES: readonly Feature[] = [
  { name: '$262.createRealm', probe: 'this.$262', use: /\$262\./ },
  { name: 'Temporal', probe: 'this.Temporal' },
  { name: 'BigInt', probe: 'this.BigInt', use: /\b\d+n\b|\bBigInt\(/ },
];

export async function findMissingFeatures(engine: Engine): Promise<Feature[]> {
  const lacks = await engine.evaluate<boolean[]>([], `[${FEATURES.map(({ probe }) => `!${probe}`).join()}]`);
  return FEATURES.filter((_, index) => lacks[index]);
}

export function whyNotRunnable({ features, source }: Test, missing: readonly Feature[]): string | undefined {
  const feature = missing.find(({ name, use }) => features.includes(name) || use?.test(source));
  return feature && `The test needs ${feature.name}, which the engine lacks`;
}
