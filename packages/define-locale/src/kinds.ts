/** Which services show which facts. */
import type { Definition } from '../../core/src/data/shared-types.ts';
import { hasOwn } from '../../core/src/es5/records.ts';

/** By kind: the keys whose facts are in its own data, and then the facts that it shows from another kind's. */
const KEYS: Readonly<Record<string, readonly [own: string, others: string]>> = {
  'date-time-format': [
    'months standaloneMonths weekdays dayPeriods dateStyles timeStyles',
    'symbols.decimal symbols.minusSign',
  ],
  'number-format': ['symbols currencySymbols', 'plurals'],
  'plural-rules': ['plurals ordinals', ''],
  'relative-time-format': ['', 'symbols.decimal symbols.group plurals'],
  'duration-format': ['', 'symbols.decimal symbols.group symbols.minusSign plurals'],
};

export const KINDS_WITH_FACTS = Object.keys(KEYS);

function hasAny({ facts }: Definition, keys: string): boolean {
  for (const key of keys.split(' ')) {
    for (const path in facts) {
      if (`${path}.`.indexOf(`${key}.`) === 0) return true;
    }
  }
  return false;
}

/** Whether the definition has facts for the service itself, which then offers the locale even if CLDR has none. */
export function hasOwnFacts(definition: Definition | undefined, kind: string): boolean {
  return !!definition && hasOwn(KEYS, kind) && hasAny(definition, KEYS[kind][0]);
}

/** Whether the definition changes what the service prints. */
export function bearsOn(definition: Definition | undefined, kind: string): boolean {
  if (!definition) return false;
  return (
    !!definition.parent || hasOwnFacts(definition, kind) || (hasOwn(KEYS, kind) && hasAny(definition, KEYS[kind][1]))
  );
}
