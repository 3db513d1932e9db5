/** `loadTimeZone`. The source is asked even for zones that the app has, since its rules may be newer. */
import { isAtHand, registerSlices } from '../../core/src/data/available.ts';
import { sliceName, type Slice } from '../../core/src/data/slice.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { append, map } from '../../core/src/es5/lists.ts';
import { attempt, type LoadError } from '../../core/src/loading/files.ts';
import { requestManifest } from '../../core/src/loading/manifest.ts';
import { isSliceName, parseSlice } from '../../core/src/loading/parse-slice.ts';
import { beginLoad, requestFile, type Load } from '../../core/src/loading/requests.ts';
import { identifierFromDeviceName } from '../../date-time-format/src/time-zones/device-names.ts';
import { getAvailableNamedTimeZoneIdentifier } from '../../date-time-format/src/time-zones/identifiers.ts';
import { timeZoneError } from '../../date-time-format/src/time-zones/zone.ts';

const KIND = 'time-zones';
const ALL = 'time-zones/all';

function requestSlices(load: Load, names: readonly string[]): Promise<Slice[]> {
  return Promise.all(map(names, (name) => requestFile(load, name, parseSlice)));
}

/** Gives a handler of rejections that tries `other` for an absent file. If that is absent too, the first error holds. */
function orElse(other: () => Promise<Slice[]>): (error: LoadError) => Promise<Slice[]> {
  return (error) => {
    if (!error.isAbsent) throw error;
    return other().catch((next: LoadError) => Promise.reject(next.isAbsent ? error : next));
  };
}

function keep({ memory }: Load, slices: readonly Slice[]): void {
  registerSlices(slices);
  for (const { id } of slices) memory[`has ${sliceName(KIND, id)}`] = Promise.resolve();
}

/** Without a source there is only the installed package, which has nothing newer. */
function isUpToDate({ source, memory }: Load, name: string): boolean {
  return isAtHand(name) && (!source || !!memory[`has ${name}`]);
}

function requestListed(load: Load): Promise<Slice[]> {
  return requestManifest(load).then((manifest) => {
    const names: string[] = [];
    for (const name of manifest?.optIns ?? []) {
      if (isSliceName(name) && name.split('/')[0] === KIND) append(names, name);
    }
    return requestSlices(load, names);
  });
}

/** An app that has all zones takes what it can get from a folder that has only some. */
function loadAll(load: Load): Promise<void> | undefined {
  const hasAll = isAtHand(ALL);
  if (hasAll && !load.source) return undefined;
  const request = requestSlices(load, [ALL]);
  return (hasAll ? request.catch(orElse(() => requestListed(load))) : request).then((slices) => keep(load, slices));
}

/** A link comes with its primary zone. The loaders that `intl402 slice` writes for all zones have only the one file. */
function loadSingle(load: Load, identifier: string, primary: string): Promise<void> {
  return requestFile(load, sliceName(KIND, identifier), parseSlice)
    .then((slice) =>
      requestSlices(load, slice.needs).then((slices) => {
        append(slices, slice);
        return slices;
      }),
    )
    .catch(orElse(() => requestSlices(load, [sliceName(KIND, primary)])))
    .catch(orElse(() => requestSlices(load, [ALL])))
    .then((slices) => keep(load, slices));
}

/** The source may have a zone that is newer than the code. */
function loadUnlisted(load: Load, name: string): Promise<void> {
  if (!load.source || !isSliceName(name) || isUpToDate(load, ALL)) throw timeZoneError(name);
  return loadSingle(load, name, name)
    .catch((error: LoadError) => {
      if (!error.isAbsent) throw error;
    })
    .then(() => {
      if (!getAvailableNamedTimeZoneIdentifier(name)) throw timeZoneError(name);
    });
}

function loadNamed(load: Load, name: string): Promise<void> | undefined {
  const identifier = identifierFromDeviceName(name);
  if (identifier === undefined) return loadUnlisted(load, name);
  const primary = getAvailableNamedTimeZoneIdentifier(identifier)?.primaryIdentifier ?? 'UTC';
  if (primary === 'UTC' || isUpToDate(load, ALL) || isUpToDate(load, sliceName(KIND, identifier))) return undefined;
  // A zone that the app has stays usable when the source cannot be reached.
  return loadSingle(load, identifier, primary).catch((error: unknown) => {
    if (!isAtHand(ALL) && !isAtHand(sliceName(KIND, primary))) throw error;
  });
}

/** Loads a zone by any name that `setDefaultTimeZone` takes, or "all". Of two releases of a zone, the newer holds. */
export function loadTimeZone(timeZone: string): Promise<void> {
  return attempt(() => {
    const name = toString(timeZone);
    return name === 'all' ? loadAll(beginLoad()) : loadNamed(beginLoad(), name);
  });
}
