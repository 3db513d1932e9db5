/** `intl402/helpers`: the helpers without any service, for bundlers that do not shake the root import. */
export { onMissingData } from '../../core/src/data/missing-data.ts';
export type { DataReader, MissingData, MissingDataHandler } from '../../core/src/data/shared-types.ts';
export { dataVersions, type DataVersions } from '../../core/src/data/versions.ts';
export { isSupported, type ServiceArgument } from '../../core/src/host/is-supported.ts';
export type { DataSource } from '../../core/src/loading/data-source.ts';
export type { LoadError } from '../../core/src/loading/files.ts';
export { loadLocale } from '../../core/src/loading/load-locale.ts';
export { setDataSource, type DataSourceOptions } from '../../core/src/loading/set-data-source.ts';
export type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
export { setDefaultLocale } from '../../core/src/locales/set-default-locale.ts';
