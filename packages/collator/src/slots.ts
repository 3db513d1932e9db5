/** https://tc39.es/ecma402/#sec-properties-of-intl-collator-instances */
import { createSlotStore, type SlotStore } from '../../core/src/es5/slots.ts';
import type { Plan, PlanOptions } from './comparing/plan.ts';

/** Collators with the same locale and options share these, so [[BoundCompare]] is kept apart. */
export interface CollatorSlots extends PlanOptions {
  readonly locale: string;
  readonly collation: string;
  readonly plan: Plan;
}

export const collatorStore: SlotStore<CollatorSlots> = createSlotStore('Intl.Collator');
