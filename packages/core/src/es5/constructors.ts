/** Constructors with the behaviour of built-in ones, from ES5 functions. */
import { defineToStringTag, setNameAndLength, traceFromHere } from './builtins.ts';
import { isObject } from './conversions.ts';
import { createDictionary, defineHidden, defineWith } from './records.ts';
import type { SlotStore } from './slots.ts';

export interface ConstructorDefinition<Slots> {
  readonly name: string;
  readonly length: number;
  readonly store: SlotStore<Slots>;
  /** The constructor's steps after the object has been created. The installer may put others around them. */
  initialize: (first: unknown, second: unknown) => Slots;
  /** Undefined for a constructor that throws when it is called without `new`. */
  readonly withoutNew: PlainCall | undefined;
}

/** What a call without `new` does with the instance that it has made. */
export interface PlainCall {
  readonly toResult: (instance: object, prototype: object, receiver: unknown) => object;
  /** The object that has the slots of such a result. */
  readonly toInstance: (prototype: object, result: unknown) => unknown;
}

export interface Constructor {
  readonly prototype: object;
}

const { isPrototypeOf } = Object.prototype;

function createProxy<F extends () => unknown>(
  target: F,
  construct: (target: F, args: unknown[], newTarget: Constructor) => object,
  apply?: (target: F, receiver: unknown, args: unknown[]) => unknown,
): F {
  const handler = createDictionary<unknown>();
  handler.construct = construct;
  handler.apply = apply;
  return new Proxy(target, handler);
}

/** A Proxy is the only way for ES5 code to see NewTarget. Duktape's cannot stand in for a function. */
function canProxyConstructors(): boolean {
  try {
    function Probe(): void {}
    const proxy = createProxy(Probe, (_target, _args, newTarget) => Object.create(newTarget.prototype) as object);
    return Reflect.construct(proxy, [], Array) instanceof Array && new Probe.prototype.constructor() instanceof proxy;
  } catch {
    return false;
  }
}

const seesNewTarget = canProxyConstructors();

export function createConstructor<Slots>(definition: ConstructorDefinition<Slots>): Constructor {
  const { name, store, withoutNew } = definition;
  const prototype = {};

  function construct(instance: object, args: ArrayLike<unknown>): object {
    try {
      store.map.set(
        instance,
        definition.initialize(args.length > 0 ? args[0] : undefined, args.length > 1 ? args[1] : undefined),
      );
    } catch (error) {
      throw traceFromHere(error);
    }
    return instance;
  }

  function callWithoutNew(receiver: unknown, args: ArrayLike<unknown>): object {
    if (!withoutNew) throw new TypeError(`${store.brand} is a constructor: call it with "new"`);
    return withoutNew.toResult(construct(Object.create(prototype) as object, args), prototype, receiver);
  }

  // Without NewTarget, a receiver that inherits from the prototype and has no slots yet means `new`.
  function target(this: unknown): object {
    const isNew = isPrototypeOf.call(prototype, this as object) && store.map.get(this) === undefined;
    return isNew ? construct(this as object, arguments) : callWithoutNew(this, arguments);
  }
  target.prototype = prototype;
  defineWith(setNameAndLength(target, name, definition.length), 'prototype', prototype, 0);

  const constructor: Constructor = !seesNewTarget
    ? target
    : createProxy(
        target,
        (_target, args, newTarget) => {
          const inherited: unknown = newTarget === constructor ? prototype : newTarget.prototype;
          return construct(Object.create(isObject(inherited) ? inherited : prototype) as object, args);
        },
        (_target, receiver, args) => callWithoutNew(receiver, args),
      );
  defineHidden(prototype, 'constructor', constructor);
  defineToStringTag(prototype, store.brand);
  return constructor;
}
