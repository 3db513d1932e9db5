/**
 * How templates reach the locale-aware services without importing them. index.ts connects the services
 * wherever `forLocale` is part of the program. Where a bundler has dropped it, the constructors that the app has
 * imported from this package stand in, for `n`, date styles, and plurals without a specifier.
 */
import type { Registry } from '../../core/src/data/registry.ts';
import { fail, quote, type Call } from './call.ts';
import { findDateStyle } from './date-styles.ts';
import type { Context } from './templates/contexts.ts';
import { isDate } from './text.ts';
import type { Numeric } from './values/numbers.ts';

export interface NumberOptions {
  readonly signDisplay?: 'always' | undefined;
  /** The same as the maximum. */
  readonly minimumFractionDigits?: string | undefined;
  readonly maximumFractionDigits?: string | undefined;
}

export interface Localizer {
  /** Keeps compiled templates, for which plain `format` has no room. */
  runKept: ((call: Call, context: Context, position: number, taken: number, numbered: number) => void) | undefined;
  formatLocalNumber(call: Call, value: Numeric, options: NumberOptions): string;
  /** The category of a "plural" or an "ordinal", for the digits that the specifier shows. */
  selectForm(call: Call, value: Numeric, kind: string, specifier: string): string;
  /** By a date's specifier, or by any other that is not Python's. */
  formatField(call: Call, value: unknown, specifier: string): string;
}

type Service = new (locales: unknown, options: unknown) => Record<'format' | 'select', (value: unknown) => string>;

export function failSpecifier(call: Call, specifier: string, others: string): never {
  return fail(
    SyntaxError,
    call,
    `Invalid specifier ${quote(specifier)}. Expected [[fill]align][sign][#][0][width][,][.precision][type]${others}`,
  );
}

/** Without `options`, no constructor is enough. Importing core's registry would add a tenth to this code. */
function construct(call: Call, name: string, options: unknown): InstanceType<Service> {
  const registry =
    typeof globalThis === 'object' &&
    typeof Symbol === 'function' &&
    (globalThis as Record<symbol, Registry | undefined>)[Symbol.for('__intl402_registry_1')];
  const Constructor = options && registry && (registry.constructors[name] as Service | undefined);
  if (Constructor) return new (Constructor as Service)(undefined, options);
  return fail(RangeError, call, `The field needs ${name}. Call forLocale().format`);
}

export const localizer: Localizer = {
  runKept: undefined,
  formatLocalNumber: (call, value, options) => construct(call, 'NumberFormat', options).format(value),
  selectForm: (call, value, kind, specifier) =>
    construct(call, 'PluralRules', !specifier && { type: kind === 'plural' ? undefined : kind }).select(Number(value)),
  formatField: (call, value, specifier) =>
    isDate(value)
      ? construct(call, 'DateTimeFormat', findDateStyle(specifier)).format(value)
      : failSpecifier(call, specifier, '. The others need forLocale().format'),
};
