/** Letting the host's services take this package's Intl.Locale. */
import { defineGetter } from './builtins.ts';
import { tagOfLocale } from './locale-list.ts';
import { defineHidden } from './records.ts';
import { registry } from './registry.ts';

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
