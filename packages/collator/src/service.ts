/** [[SortLocaleData]] and [[SearchLocaleData]]: https://tc39.es/ecma402/#sec-intl-collator-internal-slots */
import { root } from '../../../data/embedded/collator.ts';
import { obtainSlice } from '../../core/src/data/available.ts';
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { reportMissingData } from '../../core/src/data/missing-data.ts';
import { contains } from '../../core/src/es5/lists.ts';
import { withKeys, type ExtensionKey } from '../../core/src/locales/extension-keys.ts';
import { defineService, type Service } from '../../core/src/locales/service.ts';
import type { TailoringTable } from './data/tailoring.ts';
import type { CollatorCaseFirst, CollatorUsage } from './types.ts';

export const CASE_FIRST_VALUES: readonly CollatorCaseFirst[] = ['upper', 'lower', 'false'];

/** The tailoring for a usage and a collation type that is supported, or null for the locale's default. */
export function findTailoring(data: LocaleData, usage: CollatorUsage, collation: string | null): TailoringTable {
  const type = usage === 'sort' ? (collation ?? lookUp(data, 'defaults', 'type')) : undefined;
  const slice = type === undefined ? undefined : obtainSlice('collations', type);
  if (type === undefined || !slice) return (key) => lookUp(data, usage, key);
  const section = lookUp(data, 'types', type)!;
  const typeData: LocaleData = { id: type, chain: [slice.data] };
  return (key) => lookUp(typeData, section, key);
}

function supportsCollation(type: string, data: LocaleData): boolean {
  if (lookUp(data, 'types', type) === undefined) return false;
  if (obtainSlice('collations', type)) return true;
  reportMissingData('collation', type, 'Collator');
  return false;
}

function defineUsage(usage: CollatorUsage): Service {
  const extensionKeys: ExtensionKey[] = [
    { key: 'co', getDefault: () => null, supports: (type, data) => usage === 'sort' && supportsCollation(type, data) },
    { key: 'kn', getDefault: () => 'false', supports: (value) => value === 'true' || value === 'false' },
    // The default is a setting of the tailoring, so it is known only once the collation type is.
    { key: 'kf', getDefault: () => null, supports: (value) => contains(CASE_FIRST_VALUES, value) },
  ];
  return defineService('Collator', 'collator', root, withKeys(extensionKeys));
}

export const sortService: Service = defineUsage('sort');
export const searchService: Service = defineUsage('search');
