/** Finding the plan for a locale and settings, without compiling it again. */
import { registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { NO_OPTIONS } from '../../../core/src/es5/options.ts';
import type { ResolvedLocale } from '../../../core/src/locales/service.ts';
import { digitOptionsKey } from '../../../decimal/src/digit-options.ts';
import { compilePlan, type NumberPlan } from '../plan.ts';
import { readSettings, type Settings } from '../settings.ts';

const plans = createCache<NumberPlan>(128, registry);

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

export function getDefaultPlan(resolved: ResolvedLocale): NumberPlan {
  const key = resolved.cacheKey;
  return plans.get(key) ?? plans.set(key, compilePlan(resolved, readSettings(NO_OPTIONS)));
}

export function getPlan(resolved: ResolvedLocale, settings: Settings): NumberPlan {
  const key = `${resolved.cacheKey} ${settingsKey(settings)}`;
  return plans.get(key) ?? plans.set(key, compilePlan(resolved, settings));
}
