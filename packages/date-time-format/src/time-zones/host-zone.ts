/** The device's time zone: https://tc39.es/ecma262/#sec-systemtimezoneidentifier */
import { registry } from '../../../core/src/data/registry.ts';
import { borrowDeviceZone } from './borrowed-zones.ts';
import { offsetByDate, readRealTime, readSignature, readTicks } from './date-offsets.ts';
import { identifierFromDeviceName } from './device-names.ts';
import { formatOffsetTimeZoneIdentifier } from './offsets.ts';
import { createUnloadedZone, findTimeZone, UTC, type TimeZone } from './zone.ts';

/** How long, in milliseconds, a move may go unnoticed. Asking the host's Intl is slow, and asking `Date` less so. */
const INTL_LAG = 500;
const DATE_LAG = 100;

interface Device {
  readonly signature: number;
  /** What the host's Intl calls its zone, or "". */
  readonly name: string;
  /** The zone that follows `Date`. */
  readonly byDate: TimeZone;
}

let device: Device | undefined;
let checkedAt = 0;

function readIntlName(): string {
  const HostFormat = registry.host.DateTimeFormat as (new () => Intl.DateTimeFormat) | undefined;
  try {
    const name: unknown = HostFormat && new HostFormat().resolvedOptions().timeZone;
    if (typeof name !== 'string') return '';
    // A zone may be newer than the identifiers in this package.
    return identifierFromDeviceName(name) ?? (name.indexOf('/') > 0 ? name : '');
  } catch {
    // A half-built Intl has no zone to offer.
    return '';
  }
}

function describeDevice(signature: number, name: string): Device {
  if (name) return { signature, name, byDate: createUnloadedZone(name, 'Date', offsetByDate) };
  const id = signature === 0 ? UTC.id : formatOffsetTimeZoneIdentifier(offsetByDate(readRealTime()));
  const place = id === UTC.id ? UTC.place : undefined;
  return { signature, name, byDate: { id, cacheKey: `Date ${id}`, offsetAt: offsetByDate, place, missing: undefined } };
}

function findDevice(): Device {
  const ticks = readTicks();
  const age = Math.abs(ticks - checkedAt);
  if (device && (device.name ? age < INTL_LAG && device.signature === readSignature() : age < DATE_LAG)) return device;
  checkedAt = ticks;
  const signature = readSignature();
  const name = readIntlName();
  if (device?.signature !== signature || device.name !== name) device = describeDevice(signature, name);
  return device;
}

/** The zone that the host's Intl names: loaded, else borrowed. Otherwise, one that agrees with `Date#getHours`. */
export function getHostTimeZone(): TimeZone {
  const { name, byDate } = findDevice();
  return (name !== '' && (findTimeZone(name) ?? borrowDeviceZone(name))) || byDate;
}

/** The device's zone, if the device calls it `name`. */
export function findHostTimeZone(name: string): TimeZone | undefined {
  return name !== '' && findDevice().name === name ? getHostTimeZone() : undefined;
}
