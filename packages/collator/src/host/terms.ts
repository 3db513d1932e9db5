/** When the host's Collator may serve. */
import { listAtHand } from '../../../core/src/data/available.ts';
import { registry } from '../../../core/src/data/registry.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import { askOnce, type HostIntl } from '../../../core/src/host/probe.ts';
import type { Terms } from '../../../core/src/host/terms.ts';
import { formatLanguageTag, requireLanguageTag } from '../../../core/src/locales/language-tag.ts';
import { HAN_ORDER_ID } from '../data/han-order.ts';

export const terms: Terms = {
  skipsEqualLocales: true,
  borrow(Host, locale, options) {
    const collator = new Host(locale, options);
    const { collation } = options;
    if (collation === undefined || collator.resolvedOptions().collation === collation) return collator;
    // Node 14 and Android take a collation from the tag alone.
    const tag = requireLanguageTag(collator.resolvedOptions().locale as string);
    tag.keywords.co = String(collation);
    return new Host(formatLanguageTag(tag), options);
  },
};

function hostLacksCollation(id: string): boolean {
  const listed = askOnce('collations', () => (registry.host as HostIntl).supportedValuesOf('collation') as string[]);
  return !!listed && !contains(listed, id);
}

/** Whether a collation is at hand that the host does not list. */
export function exceedsHost(): boolean {
  for (const id of listAtHand('collations')) {
    if (id !== HAN_ORDER_ID && hostLacksCollation(id)) return true;
  }
  return false;
}
