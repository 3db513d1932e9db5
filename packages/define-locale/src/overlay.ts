/** All the defined facts that reach one locale, as entries for the tables of one kind of data. */
import { createDictionary } from '../../core/src/es5/records.ts';
import { layDateFacts } from './date-overlay.ts';
import type { Lineage } from './lineage.ts';
import { layNumberFacts, layPluralFacts } from './number-overlay.ts';
import type { Overlay } from './tables.ts';

export function createOverlay(kind: string, lineage: Lineage): Overlay {
  const overlay: Overlay = createDictionary();
  if (kind === 'date-time-format') layDateFacts(overlay, lineage);
  if (kind === 'number-format') layNumberFacts(overlay, lineage);
  if (kind === 'plural-rules') layPluralFacts(overlay, lineage);
  return overlay;
}
