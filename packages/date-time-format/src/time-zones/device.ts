/** What the device says of its zone, and noticing a move. */
import { registry } from '../../../core/src/data/registry.ts';
import { globalObject } from '../../../core/src/es5/global-object.ts';
import { offsetByDate, readRealTime, readSignature, readTicks } from './date-offsets.ts';
import { identifierFromDeviceName } from './device-names.ts';
import { describePast } from './guess.ts';
import { createHostFormatter, readHostOffset } from './host-offsets.ts';
import { toPrimaryIdentifier } from './identifiers.ts';
import { MS_PER_DAY, parseOffsetIdentifier } from './offsets.ts';
import type { TimeZone } from './zone.ts';

/** How long, in milliseconds, a move may go unnoticed. Asking the host's Intl is slow, and asking `Date` less so. */
const INTL_LAG = 500;
const DATE_LAG = 100;

/** What is known of the device. A move replaces it. */
export interface Device {
  readonly signature: number;
  /** What the host's Intl calls its zone, else the variable TZ, or "". */
  readonly name: string;
  readonly primary: string;
  readonly isNamedByIntl: boolean;
  /** Whether the host's Intl has moved while `Date` has not. */
  readonly mayBeStale: boolean;
  isStale: boolean | undefined;
  /** The name that has been guessed, and what `Date` said of past years then. */
  guess: { readonly id: string; readonly past: string } | undefined;
  /** Its zone, and the state of the data and of the installation that it was chosen in. */
  choice: { readonly zone: TimeZone; readonly revision: number; readonly lender: unknown } | undefined;
}

let lastDevice: Device | undefined;
let checkedAt = 0;
let glancedAt = 0;

function readIntlName(): string {
  const HostFormat = registry.host.DateTimeFormat as (new () => Intl.DateTimeFormat) | undefined;
  try {
    const name: unknown = HostFormat && new HostFormat().resolvedOptions().timeZone;
    if (typeof name !== 'string') return '';
    // A zone may be newer than the identifiers in this package.
    return identifierFromDeviceName(name) ?? (name.indexOf('/') > 0 ? name : '');
  } catch {
    // A half-built Intl has no zone to tell.
    return '';
  }
}

function readVariable(): string {
  try {
    const value = (globalObject.process as { env?: { TZ?: unknown } } | undefined)?.env?.TZ;
    const name = (typeof value === 'string' && identifierFromDeviceName(value)) || '';
    // In TZ, "GMT+3" is west of Greenwich, and may go on with rules. `Date` knows what it means.
    return parseOffsetIdentifier(name) === undefined ? name : '';
  } catch {
    // The environment may not be read.
    return '';
  }
}

function lookAtDevice(known: Device | undefined): Device {
  const signature = readSignature();
  const intlName = readIntlName();
  const name = intlName || readVariable();
  const isNamedByIntl = intlName !== '';
  const isSame = known?.signature === signature && known.name === name && known.isNamedByIntl === isNamedByIntl;
  if (isSame && (!known.guess || known.guess.past === describePast())) return known;
  const mayBeStale = isNamedByIntl && known?.signature === signature && known.name !== name;
  const primary = toPrimaryIdentifier(name);
  return {
    signature,
    name,
    primary,
    isNamedByIntl,
    mayBeStale,
    isStale: undefined,
    guess: undefined,
    choice: undefined,
  };
}

export function getDevice(): Device {
  // This is on the path of every `toLocaleDateString`, and calls are dear on interpreters.
  const ticks = readTicks();
  const age = ticks < checkedAt ? Infinity : ticks - checkedAt;
  const device = lastDevice;
  if (device && (device.isNamedByIntl ? age < INTL_LAG && device.signature === readSignature() : age < DATE_LAG)) {
    return device;
  }
  checkedAt = ticks;
  return (lastDevice = lookAtDevice(device));
}

/** For calls that name a zone: the host's Intl is asked again only when `Date` shows a move. */
export function glanceAtDevice(): Device {
  const ticks = readTicks();
  if (lastDevice && ticks >= glancedAt && ticks - glancedAt < DATE_LAG) return lastDevice;
  glancedAt = ticks;
  return lastDevice && isStillAt(lastDevice) ? lastDevice : getDevice();
}

export function isStillAt({ name, signature }: Device): boolean {
  return lastDevice!.name === name && readSignature() === signature;
}

/**
 * On Hermes, `Date` can keep the offset from before a move. It then contradicts the host's Intl, which other rules
 * than the data's do not explain. Unless the move was seen, it must do so in both seasons.
 */
function hasMissedMove({ mayBeStale }: Device, zone: TimeZone): boolean {
  const formatter = createHostFormatter(registry.host.DateTimeFormat, undefined);
  function differsAt(time: number): boolean {
    const byIntl = formatter ? readHostOffset(formatter, time) : NaN;
    return offsetByDate(time) !== (isNaN(byIntl) ? zone.offsetAt(time) : byIntl);
  }
  const now = readRealTime();
  const later = now + 182 * MS_PER_DAY;
  return mayBeStale ? differsAt(now) || differsAt(later) : differsAt(now) && differsAt(later);
}

/** Whether `Date` shows the time of `zone`, in which the device was seen. */
export function isShownByDate(device: Device, zone: TimeZone): boolean {
  return isStillAt(device) && !(device.isStale ??= device.isNamedByIntl && hasMissedMove(device, zone));
}
