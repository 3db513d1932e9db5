/** `loadLocale`: it gives all that the source has for one locale, or an error with the cause. */
import { isAtHand } from '../data/available.ts';
import { registry } from '../data/registry.ts';
import { sliceName } from '../data/slice.ts';
import { describe, isObject } from '../es5/conversions.ts';
import { append, contains, map, slice } from '../es5/lists.ts';
import { hasOwn } from '../es5/records.ts';
import { requireLanguageTag } from '../locales/language-tag.ts';
import { withoutAlias } from '../locales/locale-index.ts';
import { tagOfLocale, type LocalesArgument } from '../locales/locale-list.ts';
import { tagFromLocaleName } from '../locales/locale-names.ts';
import { listCandidates, listExact, type Candidate } from './candidates.ts';
import { absence, attempt, mayBeRefusal, toLoadError, type LoadError } from './files.ts';
import { loadSlices } from './load-slices.ts';
import { KNOWN_MANIFEST, requestLocaleFiles, requestManifest, type Manifest } from './manifest.ts';
import { parseSlice } from './parse-slice.ts';
import { beginLoad, requestFile, type Load } from './requests.ts';

/** The kinds of slice that a folder may have for a locale. */
const LOCALE_KINDS =
  'plural-rules number-format date-time-format collator list-format relative-time-format display-names duration-format';

/** The slices that a tag's keywords name, which need not exist, if `isWanted` agrees. */
function listOptIns(tag: string, isWanted: (name: string, service: string) => unknown): string[] {
  const { ca, co } = requireLanguageTag(tag).keywords;
  const names: string[] = [];
  if (ca && isWanted(`calendars/${ca}`, 'DateTimeFormat')) append(names, `calendars/${ca}`);
  if (co && isWanted(`collations/${co}`, 'Collator')) append(names, `collations/${co}`);
  return names;
}

/** Loads all that the folder has for the first candidate that it or the app has. */
function loadListed(
  load: Load,
  candidates: readonly Candidate[],
  manifest: Manifest,
  firstError?: LoadError,
): Promise<string> {
  const { kinds, locales, optIns } = manifest;
  const { locale, tag } = candidates[0];
  const id = withoutAlias(locale);
  const ids = hasOwn(locales, id) ? locales[id] : [];
  const names: string[] = [];
  for (const kind of kinds) {
    if (isAtHand(sliceName(kind, id))) append(names, sliceName(kind, id));
  }

  function tryNext(error?: LoadError): Promise<string> {
    if (error && !error.isAbsent) throw error;
    // The folder is not as its manifest says, so it may have been replaced.
    if (error) delete load.memory[KNOWN_MANIFEST];
    if (candidates.length > 1) return loadListed(load, slice(candidates, 1), manifest, firstError || error);
    throw firstError || error || toLoadError(describe(tag), absence('The data was not sliced with that locale'));
  }

  if (ids.length + names.length === 0) return tryNext();
  return requestLocaleFiles(load, kinds, ids).then((delivered) => {
    for (const name in delivered) append(names, name);
    for (const name of listOptIns(tag, (optIn) => contains(optIns, optIn))) append(names, name);
    return loadSlices(names, load, delivered).then(() => locale);
  }, tryNext);
}

/**
 * Without a manifest, the services in use tell what to ask for. If there are none, or a manifest may exist but was not
 * delivered, the other services' slices are taken too, as far as the source has them.
 */
function listSlices(load: Load, id: string, manifestError: LoadError | undefined): Promise<string[]> {
  const names: string[] = [];
  for (const name in registry.services) {
    const { kind, needsNoSlices } = registry.services[name]!;
    if (!needsNoSlices) append(names, sliceName(kind, id));
  }
  const hasService = Object.keys(registry.services).length > 0;
  let failure: LoadError | undefined;

  function addIfThere(kind: string): unknown {
    const name = sliceName(kind, id);
    if (contains(names, name)) return undefined;
    if (isAtHand(name)) return append(names, name);
    return requestFile(load, name, parseSlice).then(
      () => append(names, name),
      (error: LoadError) => {
        if (!error.isAbsent && !(hasService && mayBeRefusal(error))) throw error;
        failure = error;
      },
    );
  }

  return Promise.all(map(hasService && !manifestError ? [] : LOCALE_KINDS.split(' '), addIfThere)).then(() => {
    if (!hasService && names.length === 0) throw failure!;
    return names;
  });
}

/** Only asking tells what a folder without a manifest has. */
function loadByTrying(
  load: Load,
  candidates: readonly Candidate[],
  manifestError?: LoadError,
  firstError = manifestError,
): Promise<string> {
  const { locale, tag } = candidates[0];
  const optIns = listOptIns(tag, (_, service) => registry.services[service]);
  return listSlices(load, withoutAlias(locale), manifestError)
    .then((names) => {
      for (const name of optIns) append(names, name);
      return loadSlices(names, load);
    })
    .then(
      () => locale,
      (error: LoadError) => {
        if (!error.isAbsent) throw error;
        const rest = slice(candidates, optIns.length > 0 ? 0 : 1);
        if (rest.length === 0) throw firstError || error;
        if (optIns.length > 0) rest[0] = { locale, tag: locale };
        return loadByTrying(load, rest, manifestError, firstError || error);
      },
    );
}

/**
 * Loads a locale, with the calendar and the collation that its tag names. It takes any name that a device reports. Of
 * a list, it loads the first that the data source has. Resolves to the locale that was loaded.
 */
export function loadLocale(locales: NonNullable<LocalesArgument>): Promise<string> {
  return attempt(() => {
    const isList = isObject(locales) && 'length' in locales;
    const entries = (isList ? locales : [locales]) as readonly unknown[];
    const names = map(entries, (entry) => tagOfLocale(entry) || String(entry));
    // This throws. No folder can have added what is no tag.
    if (!isList && !tagFromLocaleName(names[0])) listCandidates(names);
    const load = beginLoad();

    function loadUnlisted(manifestError?: LoadError): Promise<string> {
      if (manifestError && !mayBeRefusal(manifestError)) throw manifestError;
      const candidates = listCandidates(names);
      return loadByTrying(load, isList ? candidates : listExact(candidates), manifestError);
    }

    return requestManifest(load)
      .then(
        (manifest) => (manifest ? loadListed(load, listCandidates(names, manifest.kinds), manifest) : loadUnlisted()),
        loadUnlisted,
      )
      .catch((error: unknown) => {
        // The folder may have been replaced since.
        delete load.memory[KNOWN_MANIFEST];
        throw error;
      });
  });
}
