/** When the host may serve a DurationFormat. */
import { registry } from '../../../core/src/data/registry.ts';
import type { Terms } from '../../../core/src/host/terms.ts';
import type { DurationFormatSlots } from '../initialize.ts';
import { assembleFormatter } from './assemble.ts';

export const terms: Terms<DurationFormatSlots> = {
  restsOn: 'NumberFormat',
  borrow: (Host, locale, options, { plan }) =>
    Host === registry.host.DurationFormat ? new Host(locale, options) : assembleFormatter(locale, options, plan),
};
