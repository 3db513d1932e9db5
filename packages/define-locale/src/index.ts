/** `intl402/define-locale`: changing a few facts of a locale, or adding a locale. */
import { announceChange, overrideHost } from '../../core/src/data/changes.ts';
import { addedLocales, supply } from '../../core/src/data/registry.ts';
import { toTagText, type LocaleLike } from '../../core/src/locales/locale-list.ts';
import { addDefinition } from './definitions.ts';
import { createDefinitions } from './hooks.ts';
import { bearsOn, KINDS_WITH_FACTS } from './kinds.ts';
import type { LocaleDefinition } from './types.ts';

export type { DefinedNames, DefinedRules, DefinedStyles, LocaleDefinition } from './types.ts';

/**
 * Lays facts over the data of a locale, and of those that inherit them, or adds a locale. Formatters that exist keep
 * their text. If the definition has a fault, it throws a RangeError or a TypeError, and nothing changes.
 */
export function defineLocale(locale: string | LocaleLike, definition: LocaleDefinition): void {
  const definitions = supply.definitions || createDefinitions();
  const tag = addDefinition(definitions.byTag, toTagText(locale), definition);
  const added = definitions.byTag[tag]!;
  supply.definitions = definitions;
  if (added.parent) {
    addedLocales[tag] = { parent: added.parent, isAlias: true };
    overrideHost('*');
  }
  for (const kind of KINDS_WITH_FACTS) {
    if (bearsOn(added, kind)) overrideHost(kind);
  }
  announceChange();
}
