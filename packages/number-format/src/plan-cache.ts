/** Finding the plan for a locale and settings, without compiling it again. */
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { append } from '../../core/src/es5/lists.ts';
import { NO_OPTIONS } from '../../core/src/es5/options.ts';
import type { ResolvedLocale } from '../../core/src/locales/service.ts';
import { digitOptionsKey, type ResolvedDigitOptions } from '../../decimal/src/digit-options.ts';
import { compilePlan, type NumberPlan } from './plan.ts';
import { readSettings, type Settings, type UnitOptions } from './settings.ts';

/** A prime, so that all of a hash counts. */
const RECENT_COUNT = 251;

const plans = createCache<NumberPlan>(128, registry);

/** The plan last used under each hash. Comparing settings is several times as fast as making a key of them. */
const recent: ({ readonly resolved: ResolvedLocale; readonly plan: NumberPlan } | undefined)[] = [];

/** Of what an app's formats mostly differ in. Formats with the same hash only take the slower way. */
function hashOf({ cacheKey }: ResolvedLocale, { units, digits, notation }: Settings): number {
  const name = units.currency ?? units.unit ?? units.style;
  let hash = cacheKey.charCodeAt(0) * 31 + cacheKey.charCodeAt(1) + cacheKey.length * 97;
  hash = hash * 31 + name.charCodeAt(0) * 37 + name.charCodeAt(2) + name.length + notation.length * 59;
  hash = hash * 31 + (digits.minimumFractionDigits ?? 9) * 11 + (digits.maximumFractionDigits ?? 9);
  return hash % RECENT_COUNT;
}

/** Equal for equal settings. Defaults are left out, which keeps the usual keys short. */
function settingsKey(settings: Settings): string {
  const { units, notation, useGrouping, signDisplay } = settings;
  let key = digitOptionsKey(settings.digits);
  if (units.currency !== undefined) key += `,${units.currency}${units.currencyDisplay!}${units.currencySign!}`;
  else if (units.unit !== undefined) key += `,${units.unit} ${units.unitDisplay!}`;
  else if (units.style === 'percent') key += '%';
  if (notation !== 'standard') key += `;${settings.compactDisplay ?? notation}`;
  if (useGrouping !== 'auto') key += `:${useGrouping}`;
  return signDisplay === 'auto' ? key : `${key}+${signDisplay}`;
}

function areSameUnits(a: UnitOptions, b: UnitOptions): boolean {
  return (
    a.style === b.style &&
    a.currency === b.currency &&
    a.currencyDisplay === b.currencyDisplay &&
    a.currencySign === b.currencySign &&
    a.unit === b.unit &&
    a.unitDisplay === b.unitDisplay
  );
}

function areSameDigits(a: ResolvedDigitOptions, b: ResolvedDigitOptions): boolean {
  return (
    a.maximumFractionDigits === b.maximumFractionDigits &&
    a.minimumFractionDigits === b.minimumFractionDigits &&
    a.minimumIntegerDigits === b.minimumIntegerDigits &&
    a.minimumSignificantDigits === b.minimumSignificantDigits &&
    a.maximumSignificantDigits === b.maximumSignificantDigits &&
    a.roundingIncrement === b.roundingIncrement &&
    a.roundingMode === b.roundingMode &&
    a.roundingPriority === b.roundingPriority &&
    a.trailingZeroDisplay === b.trailingZeroDisplay
  );
}

function areSameSettings(a: Settings, b: Settings): boolean {
  return (
    areSameUnits(a.units, b.units) &&
    areSameDigits(a.digits, b.digits) &&
    a.notation === b.notation &&
    a.compactDisplay === b.compactDisplay &&
    a.useGrouping === b.useGrouping &&
    a.signDisplay === b.signDisplay
  );
}

export function getDefaultPlan(resolved: ResolvedLocale): NumberPlan {
  const key = resolved.cacheKey;
  return plans.get(key) ?? plans.set(key, compilePlan(resolved, readSettings(NO_OPTIONS)));
}

/** Loading data makes every `resolved` anew, so no stale plan is found among the recent ones. */
export function getPlan(resolved: ResolvedLocale, settings: Settings): NumberPlan {
  const hash = hashOf(resolved, settings);
  while (recent.length <= hash) append(recent, undefined);
  const entry = recent[hash];
  if (entry?.resolved === resolved && areSameSettings(entry.plan.settings, settings)) return entry.plan;
  const key = `${resolved.cacheKey} ${settingsKey(settings)}`;
  const plan = plans.get(key) ?? plans.set(key, compilePlan(resolved, settings));
  recent[hash] = { resolved, plan };
  return plan;
}
