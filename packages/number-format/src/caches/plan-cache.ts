/** Finding the plan for a locale and settings, without compiling it again. */
import { registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { NO_OPTIONS } from '../../../core/src/es5/options.ts';
import type { ResolvedLocale } from '../../../core/src/locales/service.ts';
import { digitOptionsKey } from '../../../decimal/src/digit-options.ts';
import { compilePlan, type NumberPlan } from '../plan.ts';
import { readSettings, type Settings } from '../settings.ts';

const plans = createCache<NumberPlan>(128, registry);

/** Equal for equal settings. */
function settingsKey(settings: Settings): string {
  const { units } = settings;
  const unitKey = `${units.style}${units.currency}${units.currencyDisplay}${units.currencySign}${units.unit}${units.unitDisplay}`;
  const otherKey = `${settings.notation}${settings.compactDisplay}${settings.useGrouping}${settings.signDisplay}`;
  return unitKey + digitOptionsKey(settings.digits) + otherKey;
}

export function getDefaultPlan(resolved: ResolvedLocale): NumberPlan {
  const key = resolved.cacheKey;
  return plans.get(key) ?? plans.set(key, compilePlan(resolved, readSettings(NO_OPTIONS)));
}

export function getPlan(resolved: ResolvedLocale, settings: Settings): NumberPlan {
  const key = `${resolved.cacheKey} ${settingsKey(settings)}`;
  return plans.get(key) ?? plans.set(key, compilePlan(resolved, settings));
}
