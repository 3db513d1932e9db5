/** The names of the IANA database, loaded or not: https://tc39.es/ecma402/#sec-use-of-iana-time-zone-database */
import { identifiers } from '../../../../data/embedded/time-zone-identifiers.ts';
import { ownSection } from '../../../core/src/data/slice.ts';
import { decodeTable } from '../../../core/src/data/tables.ts';
import { asciiLowercase } from '../../../core/src/es5/ascii.ts';
import { append, sort } from '../../../core/src/es5/lists.ts';
import { listZoneSlices } from './zone-slices.ts';

export interface TimeZoneIdentifierRecord {
  readonly identifier: string;
  readonly primaryIdentifier: string;
}

/** Far above the longest name, so that a huge string costs nothing. */
const MAX_NAME_LENGTH = 100;

/** The entry of an ASCII table whose key is `name` in any letter case. */
export function findIgnoringCase(table: string, name: string): [key: string, value: string] | undefined {
  if (name.length > MAX_NAME_LENGTH || name.indexOf('|') >= 0) return undefined;
  let found = table.indexOf(`|${name}=`);
  if (found < 0) found = table.toLowerCase().indexOf(`|${asciiLowercase(name)}=`);
  if (found < 0) return undefined;
  const equals = found + 1 + name.length;
  return [table.slice(found + 1, equals), table.slice(equals + 1, table.indexOf('|', equals))];
}

/** The table of the names that zone data has brought, which are newer than the code. */
function listNewIdentifiers(): string {
  let table = '|';
  for (const { data } of listZoneSlices()) table += (ownSection(data, 'identifiers') || '').slice(1);
  return table;
}

/** https://tc39.es/ecma402/#sec-getavailablenamedtimezoneidentifier */
export function getAvailableNamedTimeZoneIdentifier(name: string): TimeZoneIdentifierRecord | undefined {
  const entry = findIgnoringCase(identifiers, name) || findIgnoringCase(listNewIdentifiers(), name);
  return entry && { identifier: entry[0], primaryIdentifier: entry[1] || entry[0] };
}

/** Any other name, such as an offset, stays as it is. */
export function toPrimaryIdentifier(name: string): string {
  return getAvailableNamedTimeZoneIdentifier(name)?.primaryIdentifier ?? name;
}

/** The primary identifier that ends in `key` after an area, as "Europe/Berlin" ends in "Berlin". */
export function findPrimaryIdentifier(key: string): string | undefined {
  const found = identifiers.indexOf(`/${key}=|`);
  return found < 0 ? undefined : identifiers.slice(identifiers.lastIndexOf('|', found) + 1, found + 1) + key;
}

/** https://tc39.es/ecma402/#sec-availableprimarytimezoneidentifiers */
export function availablePrimaryTimeZoneIdentifiers(): string[] {
  const primaries = decodeTable(identifiers, decodeTable(listNewIdentifiers()));
  const result: string[] = [];
  for (const identifier of Object.keys(primaries)) {
    if (primaries[identifier] === '') append(result, identifier);
  }
  return sort(result);
}
