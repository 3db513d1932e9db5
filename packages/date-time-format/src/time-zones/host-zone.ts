/** The host's time zone: https://tc39.es/ecma262/#sec-systemtimezoneidentifier */
import { registry } from '../../../core/src/data/registry.ts';
import { getAvailableNamedTimeZoneIdentifier } from './identifiers.ts';
import {
  formatOffsetTimeZoneIdentifier,
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  parseOffsetIdentifier,
} from './offsets.ts';
import { findTimeZone, UTC, type TimeZone } from './zone.ts';

/** The start of 1973. No offset since has had seconds, which `getTimezoneOffset` drops on some engines. */
const WHOLE_MINUTES_SINCE = 94694400000;
/** How long, in milliseconds, the identifier of a host without Intl may lag behind a move. */
const MAX_LAG = 100;

function offsetByFields(date: Date): number {
  const days = ((date.getDay() - date.getUTCDay() + 8) % 7) - 1;
  return (
    days * MS_PER_DAY +
    (date.getHours() - date.getUTCHours()) * MS_PER_HOUR +
    (date.getMinutes() - date.getUTCMinutes()) * MS_PER_MINUTE +
    (date.getSeconds() - date.getUTCSeconds()) * 1000
  );
}

/** Each local getter of `Date` is a slow system call on Hermes, so recent times make only one. */
function offsetByDate(epochMs: number): number {
  const date = new Date(epochMs);
  const offset = epochMs < WHOLE_MINUTES_SINCE ? offsetByFields(date) : -date.getTimezoneOffset() * MS_PER_MINUTE;
  // At the very ends of the range, an engine may have no local time.
  return offset || 0;
}

/** The zone that the host's Intl reports, if it is one that is known. */
function readHostZoneName(): string | undefined {
  const HostFormat = registry.host.DateTimeFormat as (new () => Intl.DateTimeFormat) | undefined;
  try {
    const name = HostFormat ? String(new HostFormat().resolvedOptions().timeZone) : '';
    return parseOffsetIdentifier(name) === undefined ? getAvailableNamedTimeZoneIdentifier(name)?.identifier : name;
  } catch {
    // A half-built Intl has no zone to offer.
    return undefined;
  }
}

interface Host {
  /** The offsets of two moments half a year apart. When they change, the host has moved to another zone. */
  readonly signature: number;
  readonly name: string | undefined;
  /** The zone that follows `Date`. */
  readonly byDate: TimeZone;
}

let probes: [Date, Date] | undefined;
let host: Host | undefined;
let checkedAt = 0;

function readSignature(): number {
  probes ??= [new Date(), new Date(Date.now() + 182 * MS_PER_DAY)];
  return probes[0].getTimezoneOffset() * 10000 + probes[1].getTimezoneOffset();
}

function describeHost(signature: number): Host {
  const name = readHostZoneName();
  const id = name ?? (signature === 0 ? UTC.id : formatOffsetTimeZoneIdentifier(offsetByDate(Date.now())));
  const place = id === UTC.id ? UTC.place : undefined;
  return { signature, name, byDate: { id, cacheKey: `host ${id}`, offsetAt: offsetByDate, place } };
}

function findHost(): Host {
  const now = Date.now();
  // Without a name, the offsets follow `Date` whatever the signature is, so it need not be read each time.
  if (host && host.name === undefined && Math.abs(now - checkedAt) < MAX_LAG) return host;
  checkedAt = now;
  const signature = readSignature();
  if (host?.signature !== signature) host = describeHost(signature);
  return host;
}

/** The zone that the host's Intl names, if it is loaded. Otherwise, one that agrees with `Date#getHours`. */
export function getHostTimeZone(): TimeZone {
  const { name, byDate } = findHost();
  return (name !== undefined && findTimeZone(name)) || byDate;
}
