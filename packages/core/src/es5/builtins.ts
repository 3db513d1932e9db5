/** Functions with the shape of built-ins: https://tc39.es/ecma262/#sec-ecmascript-standard-built-in-objects */
import { wellKnownSymbol } from './conversions.ts';
import { CONFIGURABLE, createDictionary, defineHidden, defineWith, hasOwn } from './records.ts';

export type Behaviour = (this: unknown, ...args: never[]) => unknown;

const { getOwnPropertyDescriptor } = Object;
const { call } = Function.prototype;

/** A getter is the only function that ES5 can write which is no constructor and still receives `this`. */
function wrapInGetter(behaviour: Behaviour): Behaviour {
  const holder = {
    get method(): unknown {
      return behaviour.apply(this, arguments as unknown as never[]);
    },
  };
  return getOwnPropertyDescriptor(holder, 'method')!.get!;
}

// On Hermes and old V8 a getter is an ordinary function, so wrapping would cost a call and gain nothing.
export const gettersAreMethods = !hasOwn(wrapInGetter(wrapInGetter), 'prototype');
export const namesAreConfigurable = getOwnPropertyDescriptor(wrapInGetter, 'length')?.configurable !== false;

export function setNameAndLength<F extends object>(target: F, name: string, length: number): F {
  if (namesAreConfigurable) {
    defineWith(target, 'length', length, CONFIGURABLE);
    defineWith(target, 'name', name, CONFIGURABLE);
  }
  return target;
}

/** A built-in function that ignores `this`: a static, or with the name "" a bound `format` or `compare`. */
export function createFunction<F extends Behaviour>(name: string, length: number, behaviour: F): F {
  return setNameAndLength(call.bind(behaviour, undefined) as F, name, length);
}

export function createMethod<F extends Behaviour>(name: string, length: number, behaviour: F): F {
  return setNameAndLength(gettersAreMethods ? (wrapInGetter(behaviour) as F) : behaviour, name, length);
}

export function defineMethod(target: object, name: string, length: number, behaviour: Behaviour): void {
  defineHidden(target, name, createMethod(name, length, behaviour));
}

export function defineGetter(target: object, name: string, behaviour: (this: unknown) => unknown): void {
  const descriptor = createDictionary<unknown>();
  descriptor.get = createMethod(`get ${name}`, 0, behaviour);
  descriptor.configurable = true;
  Object.defineProperty(target, name, descriptor);
}

export function defineToStringTag(target: object, tag: string): void {
  const symbol = wellKnownSymbol('toStringTag');
  if (symbol) defineWith(target, symbol, tag, CONFIGURABLE);
}
