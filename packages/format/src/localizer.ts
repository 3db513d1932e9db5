/**
 * How templates reach the locale-aware services without importing them. index.ts connects the services
 * wherever `forLocale` is part of the program. Where a bundler has dropped it, the constructors that the app has
 * imported from this package stand in.
 */
import type { Registry } from '../../core/src/data/registry.ts';
import type { Numeric } from './numbers.ts';

type Options = Readonly<Record<string, unknown>>;

export interface Localizer {
  formatNumber(locales: unknown, value: Numeric, options: Options | undefined): string;
  selectPlural(locales: unknown, value: Numeric, type: 'cardinal' | 'ordinal'): string;
  /** A string is an LDML skeleton or pattern. */
  formatDate(locales: unknown, value: unknown, format: Options | string): string;
}

type Service = new (locales: unknown, options: unknown) => Record<'format' | 'select', (value: unknown) => string>;

/** Importing core's registry would add a tenth to this code, for a part that is only read. */
function findImportedService(name: string): Service | undefined {
  if (typeof globalThis !== 'object' || typeof Symbol !== 'function') return undefined;
  const registry = (globalThis as Record<symbol, Registry | undefined>)[Symbol.for('__intl402_registry_1')];
  return registry?.constructors[name] as Service | undefined;
}

function construct(name: string, locales: unknown, options: unknown): InstanceType<Service> {
  // No constructor takes a skeleton or a pattern.
  const Constructor = typeof options !== 'string' && findImportedService(name);
  if (Constructor) return new Constructor(locales, options);
  throw new RangeError(`The field needs ${name}, which the bundle lacks. Call forLocale().format instead of format`);
}

let localizer: Localizer = {
  formatNumber: (locales, value, options) => construct('NumberFormat', locales, options).format(value),
  selectPlural: (locales, value, type) => construct('PluralRules', locales, { type }).select(Number(value)),
  formatDate: (locales, value, format) => construct('DateTimeFormat', locales, format).format(value),
};

export function getLocalizer(): Localizer {
  return localizer;
}

export function setLocalizer(services: Localizer): void {
  localizer = services;
}
