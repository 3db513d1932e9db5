/** The names that devices report for their zone, beyond those that ECMA-402 accepts. */
import { otherNames } from '../../../../data/embedded/time-zone-device-names.ts';
import { asciiUppercase } from '../../../core/src/es5/ascii.ts';
import { findIgnoringCase, getAvailableNamedTimeZoneIdentifier } from './identifiers.ts';
import { parseOffsetIdentifier } from './offsets.ts';

/** What stands before the name in the variable TZ, or in the target of /etc/localtime. */
const PATH_PREFIXES = [':', 'zoneinfo/', 'posix/', 'right/'];

function withoutPath(name: string): string {
  let rest = name;
  for (const prefix of PATH_PREFIXES) {
    const found = rest.indexOf(prefix);
    if (found === 0 || (found > 0 && prefix !== ':')) rest = rest.slice(found + prefix.length);
  }
  return rest;
}

/** Android's "GMT+05:30", iOS's "GMT+0530" and the like, with the sign of ISO 8601. */
function toOffsetIdentifier(name: string): string | undefined {
  const prefix = asciiUppercase(name.slice(0, 3));
  const offset = prefix === 'GMT' || prefix === 'UTC' ? name.slice(3) : name;
  const hasOneHourDigit = offset.length === 2 || offset.charAt(2) === ':';
  const padded = hasOneHourDigit ? `${offset.charAt(0)}0${offset.slice(1)}` : offset;
  return parseOffsetIdentifier(padded) === undefined ? undefined : padded;
}

/** The identifier that a device means; "" where it says that it does not know; undefined for no zone at all. */
export function identifierFromDeviceName(deviceName: string): string | undefined {
  const name = withoutPath(deviceName.trim());
  return (
    getAvailableNamedTimeZoneIdentifier(name)?.identifier ??
    findIgnoringCase(otherNames, name)?.[1] ??
    toOffsetIdentifier(name)
  );
}
