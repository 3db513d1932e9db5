/** https://tc39.es/ecma402/#sec-intl.collator */
import { collectGaps, reportGaps } from '../../core/src/data/missing-data.ts';
import { registry } from '../../core/src/data/registry.ts';
import type { Gap } from '../../core/src/data/shared-types.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { coerceOptionsToObject, getBooleanOption, getStringOption } from '../../core/src/es5/options.ts';
import { noticeDeviceChange } from '../../core/src/locales/device-locale.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcher } from '../../core/src/locales/matchers.ts';
import { getLocaleMatcher, getTypeOption, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import type { ResolvedLocale } from '../../core/src/locales/service.ts';
import { compilePlan, type Plan } from './comparing/plan.ts';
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

/** The constructor's arguments, once they have been read. */
interface Request {
  readonly locales: readonly string[];
  readonly usage: CollatorUsage;
  readonly matcher: LocaleMatcher;
  readonly collation: string | undefined;
  readonly numeric: boolean | undefined;
  readonly caseFirst: CollatorCaseFirst | undefined;
  readonly sensitivity: CollatorSensitivity;
  readonly ignorePunctuation: boolean | undefined;
  readonly revision: number;
}

const plans = createCache<Plan>(32, registry);

function readRequest(locales: unknown, optionsArgument: unknown, defaults: CollatorDefaults): Request {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = coerceOptionsToObject(optionsArgument);
  // A change of the device's locale is a new revision, once it has been noticed.
  if (requestedLocales.length === 0) noticeDeviceChange();
  return {
    locales: requestedLocales,
    usage: getStringOption(options.usage, 'usage', USAGES, defaults.usage),
    matcher: getLocaleMatcher(options),
    collation: getTypeOption(options.collation, 'collation'),
    numeric: getBooleanOption(options.numeric, undefined),
    caseFirst: getStringOption(options.caseFirst, 'caseFirst', CASE_FIRST_VALUES, undefined),
    sensitivity: getStringOption(options.sensitivity, 'sensitivity', SENSITIVITIES, defaults.sensitivity),
    ignorePunctuation: getBooleanOption(options.ignorePunctuation, undefined),
    revision: registry.revision,
  };
}

function isSameRequest(a: Request, b: Request): boolean {
  if (a.locales.length !== b.locales.length) return false;
  for (let index = 0; index < a.locales.length; index++) {
    if (a.locales[index] !== b.locales[index]) return false;
  }
  return (
    a.usage === b.usage &&
    a.matcher === b.matcher &&
    a.collation === b.collation &&
    a.numeric === b.numeric &&
    a.caseFirst === b.caseFirst &&
    a.sensitivity === b.sensitivity &&
    a.ignorePunctuation === b.ignorePunctuation &&
    a.revision === b.revision
  );
}

function compile({ data, values }: ResolvedLocale, request: Request): Plan {
  const { usage, sensitivity } = request;
  const table = findTailoring(data, usage, values.co ?? null);
  return compilePlan(table, {
    usage,
    sensitivity,
    ignorePunctuation: request.ignorePunctuation ?? table('alternate') === 'shifted',
    numeric: values.kn === 'true',
    caseFirst: (values.kf ?? table('caseFirst') ?? 'false') as CollatorCaseFirst,
  });
}

function resolveRequest(request: Request): CollatorSlots {
  const { usage, sensitivity } = request;
  const service = usage === 'sort' ? sortService : searchService;
  const kn = request.numeric === undefined ? undefined : String(request.numeric);
  const resolved = resolveLocale(service, request.locales, request.matcher, [request.collation, kn, request.caseFirst]);
  const { locale, values } = resolved;
  const key = `${resolved.cacheKey},${usage},${sensitivity},${request.ignorePunctuation}`;
  const plan = plans.get(key) ?? plans.set(key, compile(resolved, request));
  const { ignorePunctuation, numeric } = plan.clusters.collation;
  const { caseFirst } = plan;
  return { locale, usage, sensitivity, ignorePunctuation, collation: values.co ?? 'default', numeric, caseFirst, plan };
}

let recent: { readonly request: Request; readonly slots: CollatorSlots; readonly gaps: readonly Gap[] } | undefined;

export function initializeCollator(
  locales: unknown,
  options: unknown,
  defaults: CollatorDefaults = SPEC_DEFAULTS,
): CollatorSlots {
  const request = readRequest(locales, options, defaults);
  // A sort with `localeCompare` makes the same request for every comparison.
  if (!recent || !isSameRequest(recent.request, request)) {
    let slots!: CollatorSlots;
    const gaps = collectGaps(() => (slots = resolveRequest(request)));
    recent = { request, slots, gaps };
  }
  const { slots, gaps } = recent;
  return gaps.length > 0 && reportGaps(gaps) ? initializeCollator(locales, options, defaults) : slots;
}
