/** The device's time zone: https://tc39.es/ecma262/#sec-systemtimezoneidentifier */
import { reportMissingData } from '../../../core/src/data/missing-data.ts';
import { lenders, registry } from '../../../core/src/data/registry.ts';
import { globalObject } from '../../../core/src/es5/global-object.ts';
import { borrowDeviceZone } from './borrowed-zones.ts';
import { offsetByDate, readSignature, readTicks } from './date-offsets.ts';
import { identifierFromDeviceName } from './device-names.ts';
import { describePast } from './guess.ts';
import { createGuessedZone, isConfirmedByDate } from './guessed-zone.ts';
import { parseOffsetIdentifier } from './offsets.ts';
import { createUnloadedZone, findTimeZone, type TimeZone } from './zone.ts';

/** How long, in milliseconds, a move may go unnoticed. Asking the host's Intl is slow, and asking `Date` less so. */
const INTL_LAG = 500;
const DATE_LAG = 100;

/** What is known of the device. A move replaces it. */
interface Device {
  readonly signature: number;
  /** What the host's Intl calls its zone, else the variable TZ, or "". */
  readonly name: string;
  readonly isNamedByIntl: boolean;
  /** Whether the host's Intl has moved while `Date` has not. */
  readonly mayBeStale: boolean;
  /** What `Date` said of past years, once a name has been guessed from that. */
  past: string | undefined;
  /** Its zone, and the state of the data and of the installation that it was chosen in. */
  choice: { readonly zone: TimeZone; readonly revision: number; readonly lender: unknown } | undefined;
}

let lastDevice: Device | undefined;
let checkedAt = 0;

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
  if (isSame && (known.past === undefined || known.past === describePast())) return known;
  const mayBeStale = isNamedByIntl && known?.signature === signature && known.name !== name;
  return { signature, name, isNamedByIntl, mayBeStale, past: undefined, choice: undefined };
}

function chooseZone(device: Device): TimeZone {
  const { name, isNamedByIntl } = device;
  const loaded = name === '' ? undefined : findTimeZone(name);
  if (loaded && (isNamedByIntl || isConfirmedByDate(loaded))) return loaded;
  if (loaded || name === '') return createGuessedZone(() => (device.past ??= describePast()));
  const borrowed = isNamedByIntl && borrowDeviceZone(name);
  if (borrowed) return borrowed;
  const byDate = createUnloadedZone(name, 'Date', offsetByDate);
  if (device.mayBeStale) reportMissingData('time-zone', byDate.missing!, 'DateTimeFormat');
  return byDate;
}

/** The zone that the device names: loaded, else borrowed. Otherwise, one that agrees with `Date#getHours`. */
export function getHostTimeZone(): TimeZone {
  // This is on the path of every `toLocaleDateString`, and calls are dear on interpreters.
  const ticks = readTicks();
  const age = ticks < checkedAt ? Infinity : ticks - checkedAt;
  let device = lastDevice;
  if (!device || !(device.isNamedByIntl ? age < INTL_LAG && device.signature === readSignature() : age < DATE_LAG)) {
    checkedAt = ticks;
    device = lastDevice = lookAtDevice(device);
  }
  const { choice } = device;
  const lender = lenders.DateTimeFormat;
  if (choice && choice.revision === registry.revision && choice.lender === lender) return choice.zone;
  return (device.choice = { zone: chooseZone(device), revision: registry.revision, lender }).zone;
}

/** The device's zone, if the device calls it `name`. */
export function findHostTimeZone(name: string): TimeZone | undefined {
  const zone = getHostTimeZone();
  return name !== '' && lastDevice!.name === name ? zone : undefined;
}
