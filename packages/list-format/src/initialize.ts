/** https://tc39.es/ecma402/#sec-Intl.ListFormat */
import { root } from '../../../data/embedded/list-format.ts';
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { getOptionsObject, getStringOption } from '../../core/src/es5/options.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { getLocaleMatcher, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import { defineService } from '../../core/src/locales/service.ts';
import { compileListPlan, type ListPlan } from './plan.ts';
import type { ListFormatStyle, ListFormatType, ResolvedListFormatOptions } from './types.ts';

export interface ListFormatSlots extends Readonly<ResolvedListFormatOptions> {
  readonly plan: ListPlan;
}

const TYPES: readonly ListFormatType[] = ['conjunction', 'disjunction', 'unit'];
const STYLES: readonly ListFormatStyle[] = ['long', 'short', 'narrow'];

export const service = defineService('ListFormat', 'list-format', root);

const plans = createCache<ListPlan>(64, registry);

export function initializeListFormat(locales: unknown, optionsArgument: unknown): ListFormatSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = getOptionsObject(optionsArgument);
  const { locale, data, cacheKey } = resolveLocale(service, requestedLocales, getLocaleMatcher(options), []);
  const type = getStringOption(options.type, 'type', TYPES, 'conjunction');
  const style = getStringOption(options.style, 'style', STYLES, 'long');
  const key = `${cacheKey},${type},${style}`;
  return { locale, type, style, plan: plans.get(key) || plans.set(key, compileListPlan(data, type, style)) };
}
