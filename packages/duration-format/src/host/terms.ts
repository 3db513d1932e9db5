/** When the host may serve a DurationFormat. */
import { registry } from '../../../core/src/data/registry.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import type { Terms } from '../../../core/src/host/terms.ts';
import { printsOptions } from '../../../number-format/src/host/terms.ts';
import type { DurationFormatSlots } from '../initialize.ts';
import { assembleFormatter } from './assemble.ts';

/** iOS converts units: it prints 2 hours as 7,200 seconds. */
const canAssemble = (Host: HostService): boolean => printsOptions(Host, { style: 'unit' });

export const terms: Terms<DurationFormatSlots> = {
  restsOn: 'NumberFormat',
  canAssemble,
  borrow: (Host, locale, options, { plan }) =>
    Host === registry.host.DurationFormat
      ? new Host(locale, options)
      : canAssemble(Host) && assembleFormatter(locale, options, plan),
};
