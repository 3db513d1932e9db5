/** https://tc39.es/ecma402/#listformat-objects */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { map } from '../../core/src/es5/lists.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { formatList, formatListToParts } from './format.ts';
import { initializeListFormat, service, type ListFormatSlots } from './initialize.ts';
import { listFromIterable, requireString } from './string-list.ts';
import type * as types from './types.ts';

export type {
  ListFormatConstructor,
  ListFormatOptions,
  ListFormatPart,
  ListFormatStyle,
  ListFormatType,
  ResolvedListFormatOptions,
} from './types.ts';

const store = createSlotStore<ListFormatSlots>('Intl.ListFormat');

export type ListFormat = types.ListFormat;

export const ListFormat = createServiceConstructor({
  name: 'ListFormat',
  length: 0,
  store,
  initialize: initializeListFormat,
  withoutNew: undefined,
}) as types.ListFormatConstructor;

defineSupportedLocalesOf(ListFormat, service);

defineMethod(ListFormat.prototype, 'resolvedOptions', 0, function (): types.ResolvedListFormatOptions {
  const { locale, type, style } = requireSlots(store, this, 'resolvedOptions');
  return { locale, type, style };
});

defineMethod(ListFormat.prototype, 'format', 1, function (list: unknown): string {
  return formatList(requireSlots(store, this, 'format').plan, listFromIterable(list));
});

defineMethod(ListFormat.prototype, 'formatToParts', 1, function (list: unknown): types.ListFormatPart[] {
  return formatListToParts(requireSlots(store, this, 'formatToParts').plan, map(listFromIterable(list), requireString));
});
