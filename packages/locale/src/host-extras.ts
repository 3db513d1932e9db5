/** What the host's Intl.Locale has beyond today's ECMA-402, such as `weekInfo` and `textInfo`, which libraries read. */
import type { HostService } from '../../core/src/data/shared-types.ts';
import { defineGetter, defineMethod } from '../../core/src/es5/builtins.ts';
import { defineValue, hasOwn } from '../../core/src/es5/records.ts';
import { Locale } from './index.ts';

const { prototype } = Locale;

export function keepExtras(HostLocale: HostService): void {
  const hostPrototype = HostLocale.prototype as object;
  const { getWeekInfo, toString } = prototype;
  const toHostLocale = (locale: unknown): HostService => new HostLocale(toString.call(locale));

  function keep(name: string): void {
    const { get, value } = Object.getOwnPropertyDescriptor(hostPrototype, name)!;
    function forward(this: unknown): unknown {
      return get ? get.call(toHostLocale(this)) : value.apply(toHostLocale(this), arguments);
    }
    if (get) defineGetter(prototype, name, forward);
    else if (typeof value === 'function') defineMethod(prototype, name, value.length as number, forward);
  }

  for (const name of Object.getOwnPropertyNames(hostPrototype)) {
    if (!hasOwn(prototype, name)) keep(name);
  }

  // Luxon prefers `getWeekInfo` to `weekInfo`, and numbers the weeks by `minimalDays`, which the standard has dropped.
  const readMinimalDays = (locale: HostService): unknown => (locale.weekInfo ?? locale.getWeekInfo?.())?.minimalDays;
  if (readMinimalDays(new HostLocale('en')) === undefined) return;
  defineMethod(prototype, 'getWeekInfo', 0, function (): object {
    const info = getWeekInfo.call(this);
    defineValue(info, 'minimalDays', readMinimalDays(toHostLocale(this)));
    return info;
  });
}
