/** https://tc39.es/ecma402/#collator-objects */
import {
  createFunction,
  defineGetter,
  defineMethod,
  gettersAreMethods,
  setNameAndLength,
} from '../../core/src/es5/builtins.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { CONSTRUCT } from '../../core/src/es5/plain-calls.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { compareStrings } from './comparing/compare.ts';
import type { Plan } from './comparing/plan.ts';
import { initializeCollator } from './initialize.ts';
import { sortService } from './service.ts';
import { collatorStore } from './slots.ts';
import type * as types from './types.ts';

export type {
  CollatorCaseFirst,
  CollatorConstructor,
  CollatorOptions,
  CollatorSensitivity,
  CollatorUsage,
  ResolvedCollatorOptions,
} from './types.ts';

type Compare = (x: unknown, y: unknown) => number;

const boundCompares = createSlotStore<Compare>('BoundCompare').map;

function resolvedOptions(this: unknown): types.ResolvedCollatorOptions {
  const slots = requireSlots(collatorStore, this, 'resolvedOptions');
  const { locale, usage, sensitivity, ignorePunctuation, collation, numeric, caseFirst } = slots;
  return { locale, usage, sensitivity, ignorePunctuation, collation, numeric, caseFirst };
}

/** Where a getter has the shape of a built-in function, it serves as one: a sort calls it faster than a bound function. */
function createCompare(plan: Plan): Compare {
  if (!gettersAreMethods)
    return createFunction<Compare>('', 2, (x, y) => compareStrings(plan, toString(x), toString(y)));
  const holder = {
    get compare(): number {
      return compareStrings(plan, toString(arguments[0]), toString(arguments[1]));
    },
  };
  return setNameAndLength(Object.getOwnPropertyDescriptor(holder, 'compare')!.get as Compare, '', 2);
}

/** https://tc39.es/ecma402/#sec-intl.collator.prototype.compare */
function getCompare(this: unknown): Compare {
  const existing = boundCompares.get(this);
  if (existing) return existing;
  const { plan } = requireSlots(collatorStore, this, 'compare');
  const compare = createCompare(plan);
  boundCompares.set(this as object, compare);
  return compare;
}

function createCollator(): types.CollatorConstructor {
  const constructor = createServiceConstructor({
    name: 'Collator',
    length: 0,
    store: collatorStore,
    initialize: initializeCollator,
    withoutNew: CONSTRUCT,
  });
  defineSupportedLocalesOf(constructor, sortService);
  defineMethod(constructor.prototype, 'resolvedOptions', 0, resolvedOptions);
  defineGetter(constructor.prototype, 'compare', getCompare);
  return constructor as types.CollatorConstructor;
}

export type Collator = types.Collator;
export const Collator: types.CollatorConstructor = createCollator();
