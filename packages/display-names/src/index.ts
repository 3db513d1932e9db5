/** https://tc39.es/ecma402/#intl-displaynames-objects */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { findName } from './find-name.ts';
import { initializeDisplayNames, service, type DisplayNamesSlots } from './initialize.ts';
import type * as types from './types.ts';

export type {
  DisplayNamesConstructor,
  DisplayNamesFallback,
  DisplayNamesLanguageDisplay,
  DisplayNamesOptions,
  DisplayNamesStyle,
  DisplayNamesType,
  ResolvedDisplayNamesOptions,
} from './types.ts';

const store = createSlotStore<DisplayNamesSlots>('Intl.DisplayNames');

export type DisplayNames = types.DisplayNames;

export const DisplayNames = createServiceConstructor({
  name: 'DisplayNames',
  length: 2,
  store,
  initialize: initializeDisplayNames,
  withoutNew: undefined,
}) as types.DisplayNamesConstructor;

defineSupportedLocalesOf(DisplayNames, service);

defineMethod(DisplayNames.prototype, 'resolvedOptions', 0, function (): types.ResolvedDisplayNamesOptions {
  const { locale, style, type, fallback, languageDisplay } = requireSlots(store, this, 'resolvedOptions');
  return type === 'language' ? { locale, style, type, fallback, languageDisplay } : { locale, style, type, fallback };
});

defineMethod(DisplayNames.prototype, 'of', 1, function (code: unknown): string | undefined {
  return findName(requireSlots(store, this, 'of'), toString(code));
});
