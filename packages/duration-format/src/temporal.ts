/** The host's Temporal.Duration, where it has one. */
import { globalObject } from '../../core/src/es5/global-object.ts';
import { map } from '../../core/src/es5/lists.ts';
import { UNITS, type Duration } from './units.ts';

type Getter = (this: unknown) => number;

const { isPrototypeOf } = Object.prototype;

const temporal = globalObject.Temporal as { Duration?: { prototype: object } } | undefined;

export const durationPrototype = temporal?.Duration?.prototype;

/** Taken at once: they are the only way to the internal slots, and a page may replace them. */
const getters =
  durationPrototype &&
  map(UNITS, (unit) => Object.getOwnPropertyDescriptor(durationPrototype, `${unit}s`)?.get as Getter);

/** The slots of a Temporal.Duration; undefined for any other value. */
export function readTemporalDuration(value: unknown): Duration | undefined {
  if (!getters) return undefined;
  try {
    return map(getters, (getter) => getter.call(value));
  } catch {
    // The getters check their receiver.
    return undefined;
  }
}

/** A quick test that spares plain objects the cost of a failed check. */
export function inheritsFromTemporalDuration(value: object): boolean {
  return durationPrototype !== undefined && isPrototypeOf.call(durationPrototype, value);
}
