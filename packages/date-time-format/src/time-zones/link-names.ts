/** What `resolvedOptions` calls a zone that was asked for by the name of a link. */
import { lenders } from '../../../core/src/data/registry.ts';
import { globalObject } from '../../../core/src/es5/global-object.ts';
import { askOnce } from '../../../core/src/host/probe.ts';
import { isNative } from './date-offsets.ts';
import { createHostFormatter } from './host-offsets.ts';
import type { TimeZone } from './zone.ts';

/** Temporal amends ECMA-402 so that a link keeps its name. Its polyfills compare zones by the unamended answer. */
function keepsLinkNames(): boolean | undefined {
  const Host = lenders.DateTimeFormat;
  const link = 'US/Eastern';
  return (
    isNative((globalObject.Temporal as { Instant?: unknown } | undefined)?.Instant, 'Instant') &&
    (!Host || askOnce(link, () => createHostFormatter(Host, link)!.resolvedOptions().timeZone === link))
  );
}

export function toResolvedName({ id, primary }: TimeZone): string {
  return primary !== id && keepsLinkNames() ? id : primary;
}
