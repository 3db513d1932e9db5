/** When the host's Collator may serve. */
import type { Slice } from '../../../core/src/data/slice.ts';
import { globalObject } from '../../../core/src/es5/global-object.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import type { HostIntl } from '../../../core/src/host/probe.ts';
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

/** Whether the slice is a collation that the host does not list. */
export function surpassesHost({ kind, id }: Slice): boolean {
  if (kind !== 'collations' || id === HAN_ORDER_ID) return false;
  const listed = (globalObject.Intl as HostIntl).supportedValuesOf?.('collation') as string[] | undefined;
  return !!listed && !contains(listed, id);
}
