/** The type conversions of ECMA-262: https://tc39.es/ecma262/#sec-type-conversion */

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** A well-known symbol, where the engine has it. */
export function wellKnownSymbol(name: 'iterator' | 'toPrimitive' | 'toStringTag'): symbol | undefined {
  return typeof Symbol === 'function' ? Symbol[name] : undefined;
}

export function toString(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'symbol') throw new TypeError('Cannot convert a Symbol to a string');
  return String(value);
}

export function toNumber(value: unknown): number {
  // Unlike Number(), the operator rejects a BigInt.
  const number = +(value as string);
  // MuJS reads "-21" as NaN, but "-21." as it should. On other engines, the point turns no NaN into a number.
  return number !== number && typeof value === 'string' ? +`${value}.` : number;
}

export function toIntegerOrInfinity(value: unknown): number {
  const number = toNumber(value);
  return (number < 0 ? Math.ceil(number) : Math.floor(number)) || 0;
}

export function toObject(value: unknown, name: string): object {
  if (value === undefined || value === null) throw new TypeError(`${name} must not be ${String(value)}`);
  return Object(value) as object;
}

export function lengthOfArrayLike(object: object): number {
  const length = toIntegerOrInfinity((object as ArrayLike<unknown>).length);
  return Math.min(Math.max(length, 0), 9007199254740991);
}

/** ToPrimitive with the hint "number". */
export function toPrimitive(value: unknown): unknown {
  if (!isObject(value)) return value;
  const methods = value as Record<PropertyKey, unknown>;
  const symbol = wellKnownSymbol('toPrimitive');
  const exotic = symbol && methods[symbol];
  if (exotic !== undefined && exotic !== null) {
    const result: unknown = typeof exotic === 'function' ? exotic.call(value, 'number') : value;
    if (!isObject(result)) return result;
  } else {
    for (const name of ['valueOf', 'toString']) {
      const method = methods[name];
      const result: unknown = typeof method === 'function' ? method.call(value) : value;
      if (!isObject(result)) return result;
    }
  }
  throw new TypeError('Cannot convert the object to a primitive value');
}

/** A value as an error message shows it: short, and without running any of the caller's code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 80 ? `${value.slice(0, 80)}...` : value}"`;
  if (typeof value === 'symbol') return 'a Symbol';
  return isObject(value) ? 'an object' : String(value);
}
