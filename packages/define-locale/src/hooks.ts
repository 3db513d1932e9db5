/** What negotiation and the reading of locale data ask, once there is a definition. */
import { canObtainSlice, obtainSlice } from '../../core/src/data/available.ts';
import { overrideHost } from '../../core/src/data/changes.ts';
import { reportMissingData } from '../../core/src/data/missing-data.ts';
import { collector, registry } from '../../core/src/data/registry.ts';
import type { Definitions } from '../../core/src/data/shared-types.ts';
import { sliceName, type Sections } from '../../core/src/data/slice.ts';
import { append, contains } from '../../core/src/es5/lists.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import { findKnownLocale, withoutAlias } from '../../core/src/locales/locale-index.ts';
import { isOffered, type AvailableLocales } from '../../core/src/locales/matchers.ts';
import type { DefinitionsByTag } from './definitions.ts';
import { bearsOn, hasOwnFacts, KINDS_WITH_FACTS } from './kinds.ts';
import { isAffected, traceLineage } from './lineage.ts';
import { createOverlay } from './overlay.ts';
import { encodeOverlay } from './tables.ts';

/** Only a constructor's negotiation collects gaps. `supportedLocalesOf` reports nothing. */
function reportMissingBase(kind: string, base: string): void {
  for (const name in collector.gaps && registry.services) {
    if (registry.services[name]!.kind === kind) reportMissingData('locale', base, name);
  }
}

/**
 * A defined locale is available even if the data beneath it is not loaded, or a host would serve it without the
 * definition. A descendant needs its own data, which alone tells what it inherits.
 */
function findLocale(byTag: DefinitionsByTag, service: AvailableLocales, locale: string): string | undefined {
  const { kind } = service;
  const base = withoutAlias(locale);
  let isDefined = false;
  let isReached = false;
  let hasFacts = false;
  for (let tag = locale; tag; tag = findKnownLocale(tag)?.parent || '') {
    if (!bearsOn(byTag[tag], kind)) continue;
    isReached = true;
    isDefined ||= withoutAlias(tag) === base;
    hasFacts ||= hasOwnFacts(byTag[tag], kind);
  }
  if (!isReached || !(hasFacts || isOffered(service, base))) return undefined;
  const isLoaded = canObtainSlice(kind, base);
  if (!isLoaded && !isDefined) return undefined;
  if (!isLoaded && !service.lacks?.(base)) reportMissingBase(kind, base);
  overrideHost(sliceName(kind, locale));
  return locale;
}

function layOver(
  byTag: DefinitionsByTag,
  kind: string,
  root: Sections,
  id: string,
): ReturnType<Definitions['layOver']> {
  const lineage = traceLineage(byTag, id, root, (tag) => obtainSlice(kind, tag));
  if (!isAffected(lineage, kind)) return undefined;
  const { data } = lineage[0];
  const chain: Sections[] = [encodeOverlay(createOverlay(kind, lineage))];
  for (const sections of data.chain) append(chain, sections);
  // Rules in the code go by the id, as Spanish "e" for "y" does in lists.
  return { id: contains(KINDS_WITH_FACTS, kind) || data.id === 'und' ? id : data.id, chain };
}

export function createDefinitions(): Definitions {
  const byTag: DefinitionsByTag = createDictionary();
  return {
    byTag,
    findLocale: (service: AvailableLocales, locale) => findLocale(byTag, service, locale),
    layOver: (kind, root, id) => layOver(byTag, kind, root, id),
  };
}
