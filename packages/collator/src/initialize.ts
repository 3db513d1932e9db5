/** https://tc39.es/ecma402/#sec-intl.collator */
import { createCache } from '../../core/src/cache.ts';
import { canonicalizeLocaleList } from '../../core/src/locale-list.ts';
import { coerceOptionsToObject, getBooleanOption, getStringOption } from '../../core/src/options.ts';
import { registry } from '../../core/src/registry.ts';
import { getLocaleMatcher, getTypeOption, resolveLocale } from '../../core/src/resolve-locale.ts';
import type { ResolvedLocale } from '../../core/src/service.ts';
import { compilePlan, type PlanOptions } from './plan.ts';
import { CASE_FIRST_VALUES, findTailoring, searchService, sortService } from './service.ts';
import type { CollatorSlots } from './slots.ts';
import type { CollatorCaseFirst, CollatorSensitivity, CollatorUsage } from './types.ts';

export interface CollatorDefaults {
  readonly usage: CollatorUsage;
  readonly sensitivity: CollatorSensitivity;
}

const USAGES: readonly CollatorUsage[] = ['sort', 'search'];
const SENSITIVITIES: readonly CollatorSensitivity[] = ['base', 'accent', 'case', 'variant'];
const SPEC_DEFAULTS: CollatorDefaults = { usage: 'sort', sensitivity: 'variant' };

const cachedSlots = createCache<CollatorSlots>(32, registry);

function createSlots(
  resolved: ResolvedLocale,
  usage: CollatorUsage,
  sensitivity: CollatorSensitivity,
  punctuationOption: boolean | undefined,
): CollatorSlots {
  const collation = resolved.values.co ?? null;
  const table = findTailoring(resolved.data, usage, collation);
  const ignorePunctuation = punctuationOption ?? table('alternate') === 'shifted';
  const numeric = resolved.values.kn === 'true';
  const caseFirst = (resolved.values.kf ?? table('caseFirst') ?? 'false') as CollatorCaseFirst;
  const options: PlanOptions = { usage, sensitivity, ignorePunctuation, numeric, caseFirst };
  const plan = compilePlan(table, options);
  const { locale } = resolved;
  return { locale, usage, sensitivity, ignorePunctuation, collation: collation ?? 'default', numeric, caseFirst, plan };
}

export function initializeCollator(
  locales: unknown,
  optionsArgument: unknown,
  defaults: CollatorDefaults = SPEC_DEFAULTS,
): CollatorSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = coerceOptionsToObject(optionsArgument);
  const usage = getStringOption(options.usage, 'usage', USAGES, defaults.usage);
  const matcher = getLocaleMatcher(options);
  const co = getTypeOption(options.collation, 'collation');
  const numeric = getBooleanOption(options.numeric, undefined);
  const kn = numeric === undefined ? undefined : String(numeric);
  const kf = getStringOption(options.caseFirst, 'caseFirst', CASE_FIRST_VALUES, undefined);
  const service = usage === 'sort' ? sortService : searchService;
  const resolved = resolveLocale(service, requestedLocales, matcher, [co, kn, kf]);
  const sensitivity = getStringOption(options.sensitivity, 'sensitivity', SENSITIVITIES, defaults.sensitivity);
  const ignorePunctuation = getBooleanOption(options.ignorePunctuation, undefined);

  const key = `${resolved.locale}${resolved.cacheKey}${usage}${sensitivity}${ignorePunctuation}`;
  return cachedSlots.get(key) ?? cachedSlots.set(key, createSlots(resolved, usage, sensitivity, ignorePunctuation));
}
