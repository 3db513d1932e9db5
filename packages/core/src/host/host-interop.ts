/** Letting the host's services take this package's Intl.Locale. */
import { registry } from '../data/registry.ts';
import { defineGetter } from '../es5/builtins.ts';
import { defineHidden } from '../es5/records.ts';
import { tagOfLocale } from '../locales/locale-list.ts';

/**
 * A host reads an object that is not its own Intl.Locale as a list of locales, and would take this one for an
 * empty list. So where the host has services, an Intl.Locale is also the list of its one tag.
 */
export function makeLocaleReadableByHost(prototype: object): void {
  if (Object.keys(registry.host).length === 0) return;
  defineHidden(prototype, 'length', 1);
  defineGetter(prototype, '0', function (): string | undefined {
    return tagOfLocale(this);
  });
}
