import { hostFails } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

/** Whether the host's Intl.PluralRules is missing, lacks one of `locales`, or predates ranges, rounding modes or notations. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('PluralRules', locales, (intl) => {
    const rules = new intl.PluralRules('en', { maximumFractionDigits: 0, roundingMode: 'floor' });
    const compact = new intl.PluralRules('en', { notation: 'compact' });
    return rules.select(1.9) === 'one' && rules.selectRange(1, 2) === 'other' && compact.select(1.04) === 'one';
  });
}
