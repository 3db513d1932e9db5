/** Zones that are not loaded, with offsets from the host's DateTimeFormat that an unforced install has replaced. */
import { lenders } from '../../../core/src/data/registry.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { createCache, type Cache } from '../../../core/src/es5/cache.ts';
import { createHostFormatter, createHostOffsetFinder, readHostOffset } from './host-offsets.ts';
import { getAvailableNamedTimeZoneIdentifier } from './identifiers.ts';
import { MS_PER_HOUR } from './offsets.ts';
import { createUnloadedZone, type TimeZone } from './zone.ts';

interface Lender {
  readonly HostFormat: HostService;
  /** By the name that was asked for. Null where the host has no such zone. */
  readonly zones: Cache<TimeZone | null>;
  honoursZones: boolean | undefined;
}

let lastLender: Lender | undefined;

function findLender(): Lender | undefined {
  const HostFormat = lenders.DateTimeFormat;
  if (HostFormat !== lastLender?.HostFormat) {
    lastLender = HostFormat && { HostFormat, zones: createCache(512), honoursZones: undefined };
  }
  return lastLender;
}

function showsOffset({ HostFormat }: Lender, name: string, hours: number): boolean {
  const formatter = createHostFormatter(HostFormat, name);
  return formatter !== undefined && readHostOffset(formatter, 0) === hours * MS_PER_HOUR;
}

function createBorrowedZone({ HostFormat }: Lender, name: string): TimeZone | null {
  const known = getAvailableNamedTimeZoneIdentifier(name)?.identifier;
  const formatter = createHostFormatter(HostFormat, known ?? name);
  const offsetAt = formatter && createHostOffsetFinder(formatter);
  if (!offsetAt) return null;
  return createUnloadedZone(known ?? String(formatter.resolvedOptions().timeZone ?? name), offsetAt);
}

/** The device's own zone, which even a host that ignores the option `timeZone` shows. */
export function borrowDeviceZone(name: string): TimeZone | undefined {
  const lender = findLender();
  if (!lender) return undefined;
  const known = lender.zones.get(name);
  return (known === undefined ? lender.zones.set(name, createBorrowedZone(lender, name)) : known) ?? undefined;
}

/** The host's zone of this name, if there is a lender and it has one. */
export function borrowTimeZone(name: string): TimeZone | undefined {
  const lender = findLender();
  // Some hosts take an empty name for none.
  if (!lender || name === '') return undefined;
  // It takes two zones to tell, since the device may be in one of them.
  lender.honoursZones ??= showsOffset(lender, 'Asia/Tokyo', 9) && showsOffset(lender, 'America/New_York', -5);
  return lender.honoursZones ? borrowDeviceZone(name) : undefined;
}
