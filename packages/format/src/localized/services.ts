/**
 * This package's services, whatever the host has under their names. They are reached through their constructors, so
 * that a field gives what the service gives, also for a locale that the polyfill leaves to the host.
 */
import { Collator } from '../../../collator/src/index.ts';
import { registry } from '../../../core/src/data/registry.ts';
import { describe } from '../../../core/src/es5/conversions.ts';
import { join } from '../../../core/src/es5/lists.ts';
import { createDictionary, hasOwn } from '../../../core/src/es5/records.ts';
import { isSupported } from '../../../core/src/host/is-supported.ts';
import { DateTimeFormat } from '../../../date-time-format/src/index.ts';
import { DurationFormat } from '../../../duration-format/src/index.ts';
import { ListFormat } from '../../../list-format/src/index.ts';
import { NumberFormat } from '../../../number-format/src/index.ts';
import { PluralRules } from '../../../plural-rules/src/index.ts';
import { RelativeTimeFormat } from '../../../relative-time-format/src/index.ts';
import type { Binding } from '../call.ts';
import { withLocaleOptions } from './locale-options.ts';

type Service<Instance> = new (locales: never, options: never) => Instance;
type AnyService = Service<{ resolvedOptions(): unknown }>;

export function construct<Instance>(Constructor: Service<Instance>, binding: Binding, options: unknown): Instance {
  return new Constructor(binding.locales as never, withLocaleOptions(binding, options) as never);
}

/** For options that are written here rather than given by the app, which must inherit nothing from Object.prototype. */
export function toOwnOptions(literal: object): object {
  const options = createDictionary<unknown>();
  for (const name of Object.keys(literal)) options[name] = (literal as Record<string, unknown>)[name];
  return options;
}

function listServices(): Record<string, AnyService> {
  return { Collator, DateTimeFormat, DurationFormat, ListFormat, NumberFormat, PluralRules, RelativeTimeFormat };
}

function findService(name: string): AnyService | undefined {
  const services = listServices();
  return hasOwn(services, name) ? services[name] : undefined;
}

export function isServiceSupported(binding: Binding, name: string, options: object | undefined): boolean {
  const service = findService(name);
  // The other services take none of the options of `forLocale`.
  return isSupported(service ?? name, binding.locales, service ? withLocaleOptions(binding, options) : options);
}

export function resolveOptions(binding: Binding, name: string, options: object | undefined): unknown {
  const names = `one of ${join(Object.keys(listServices()), ', ')}, or another service that the app has imported`;
  if (typeof name !== 'string') throw new TypeError(`service must be a name, not ${describe(name)}. Expected ${names}`);
  const service = findService(name) ?? (registry.constructors[name] as AnyService | undefined);
  if (!service || !hasOwn(service.prototype as object, 'resolvedOptions')) {
    throw new RangeError(`Invalid service: ${describe(name)}. Expected ${names}`);
  }
  return construct(service, binding, options).resolvedOptions();
}
