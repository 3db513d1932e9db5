/** Functions with the shape of built-ins: https://tc39.es/ecma262/#sec-ecmascript-standard-built-in-objects */
import { wellKnownSymbol } from './conversions.ts';
import { CONFIGURABLE, createDictionary, defineHidden, defineWith, hasOwn } from './records.ts';

export type Behaviour = (this: unknown, ...args: never[]) => unknown;

type Tracer = ErrorConstructor & { captureStackTrace?(error: object, above: unknown): void };

const { getOwnPropertyDescriptor } = Object;
const { call } = Function.prototype;

/**
 * For a `catch` around all of a built-in's steps: starts the error's stack trace there, so that the app's line is among
 * its first frames. The spec's steps throw only these two kinds, so the app's other errors stay as they are.
 */
export function traceFromHere(error: unknown): unknown {
  try {
    if (error instanceof RangeError || error instanceof TypeError)
      (Error as Tracer).captureStackTrace!(error, traceFromHere);
  } catch {
    // The engine has no such function, or the error is frozen.
  }
  return error;
}

/** A getter is the only function that ES5 can write which is no constructor and still receives `this`. */
function wrapInGetter(behaviour: Behaviour): Behaviour {
  const holder = {
    get method(): unknown {
      try {
        return behaviour.apply(this, arguments as unknown as never[]);
      } catch (error) {
        throw traceFromHere(error);
      }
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

/** A built-in function that ignores `this`: a static, or with the name "" a bound `format` or `compare`, too hot to wrap. */
export function createFunction<F extends Behaviour>(name: string, length: number, behaviour: F): F {
  return setNameAndLength(call.bind(name ? wrapInGetter(behaviour) : behaviour, undefined) as F, name, length);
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
