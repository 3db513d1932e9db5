/** When the host's NumberFormat may serve. */
import { createEffectTest, resolvesOptions, ROUNDING_DEFAULTS } from '../../../core/src/host/host-options.ts';
import type { Terms } from '../../../core/src/host/terms.ts';

const printsOptions = createEffectTest({ notation: 'standard', signDisplay: 'auto' }, (Host, options) => {
  const { format } = new Host('en', options);
  return `${format(1500)}${format(-1500)}${format(-0)}`;
});

export const terms: Terms = {
  borrow(Host, locale, options) {
    const formatter = new Host(locale, options);
    // Before 2023, any string stood for true.
    const lacksGrouping = options.useGrouping === 'min2' && formatter.resolvedOptions().useGrouping === true;
    return (
      !lacksGrouping &&
      resolvesOptions(formatter, options, ROUNDING_DEFAULTS) &&
      printsOptions(Host, options) &&
      formatter
    );
  },
};
