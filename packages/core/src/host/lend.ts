/** Lets the formatters of one of this package's constructors be served by the host. */
import { reportGaps } from '../data/missing-data.ts';
import { lenders, registry } from '../data/registry.ts';
import type { HostService } from '../data/shared-types.ts';
import { createFunction, defineGetter, defineMethod } from '../es5/builtins.ts';
import { append, contains } from '../es5/lists.ts';
import { createDictionary, defineHidden, hasOwn } from '../es5/records.ts';
import { getBaseName } from '../locales/language-tag.ts';
import { canonicalizeLocaleList } from '../locales/locale-list.ts';
import { findHostLocale } from './host-match.ts';
import { loanOf, withLoans, type Loan } from './loan.ts';
import { definitions } from './service-constructor.ts';
import type { Terms } from './terms.ts';

/** No method of a service takes more than two arguments. */
type Method = (this: unknown, first: unknown, second: unknown) => unknown;

const opened = createDictionary<boolean>();

function widenSupportedLocalesOf(name: string, Service: HostService, terms: Terms<never>): void {
  const filterOwn = Service.supportedLocalesOf as (locales: string[], options: unknown) => string[];
  const filter = (locales: unknown, options: unknown): string[] => {
    const requested = canonicalizeLocaleList(locales);
    const own = filterOwn(requested, options);
    const isLending = lenders[name] && (registry.host[name] || terms.canAssemble?.(lenders[name]));
    const supported: string[] = [];
    for (const tag of requested) {
      if (contains(own, tag) || (isLending && findHostLocale(name, getBaseName(tag)))) append(supported, tag);
    }
    return supported;
  };
  defineHidden(Service, 'supportedLocalesOf', createFunction('supportedLocalesOf', 1, filter));
}

/** The host's method, with this package's for what that refuses. Invalid arguments make both throw, with no report. */
function preferHost({ formatter, shown, gaps }: Loan, key: string, own: Method): Method {
  return function (first, second) {
    try {
      const lent = formatter[key](first, second);
      if (shown && key === 'resolvedOptions') lent.locale = shown + lent.locale.slice(getBaseName(lent.locale).length);
      return lent;
    } catch {
      const answer = own.call(this, first, second);
      reportGaps(gaps);
      return answer;
    }
  };
}

/** It has no effect while `lenders` has no entry for `name`. */
export function openToLoans(name: string, Service: HostService, terms: Terms<never>): void {
  if (opened[name]) return;
  opened[name] = true;
  const definition = definitions[name]!;
  const slotsOf = definition.store.map;
  const prototype = Service.prototype as object;
  // Until the first loan, a method costs one test of this variable more.
  let hasLent = false;

  function findLoan(receiver: unknown): Loan | undefined {
    const slots = slotsOf.get(receiver) || slotsOf.get(definition.withoutNew?.toInstance(prototype, receiver));
    return slots ? loanOf(slots) : undefined;
  }

  function forward(key: string, descriptor: PropertyDescriptor): void {
    const isGetter = hasOwn(descriptor, 'get');
    const own = (isGetter ? descriptor.get : descriptor.value) as Method;
    function behaviour(this: unknown, first?: unknown, second?: unknown): unknown {
      const loan = hasLent && findLoan(this);
      if (!loan) return own.call(this, first, second);
      if (!isGetter) return preferHost(loan, key, own).call(this, first, second);
      const ownBound = loan.bound ? undefined : (own.call(this, first, second) as Method);
      return (loan.bound ||= createFunction('', ownBound!.length, preferHost(loan, key, ownBound!)));
    }
    if (isGetter) defineGetter(prototype, key, behaviour);
    else defineMethod(prototype, key, own.length, behaviour);
  }

  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key !== 'constructor') forward(key, Object.getOwnPropertyDescriptor(prototype, key)!);
  }
  widenSupportedLocalesOf(name, Service, terms);
  const choose = withLoans(name, terms as Terms<object>, definition.initialize as () => object);
  definition.initialize = (locales, options) => {
    const slots = choose(locales, options);
    hasLent ||= !!loanOf(slots);
    return slots;
  };
}
