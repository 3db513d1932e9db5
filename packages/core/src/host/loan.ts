/**
 * The choice between this package and the host, for one formatter. This package's steps run first, so that they
 * check the arguments. If they meet a gap in the loaded data, and the host can fill it, the host lends a formatter.
 */
import { NO_GAPS, reportGaps } from '../data/missing-data.ts';
import { collector, lenders, registry } from '../data/registry.ts';
import type { Gap, HostService } from '../data/shared-types.ts';
import { createCache } from '../es5/cache.ts';
import { append, join } from '../es5/lists.ts';
import { coerceOptionsToObject } from '../es5/options.ts';
import { defineHidden, hasOwn } from '../es5/records.ts';
import { describeDefaults } from '../locales/default-locale.ts';
import { canonicalizeLocaleList } from '../locales/locale-list.ts';
import { findHostMatch, type HostMatch } from './host-match.ts';
import { hostHasLocales } from './probe.ts';
import type { Terms } from './terms.ts';

export interface Loan {
  readonly formatter: HostService;
  /** To be reported when this package has to answer after all. */
  readonly gaps: readonly Gap[];
  /** The gaps that the host does not fill either. */
  readonly unfilled: readonly Gap[];
}

/** The loan of the formatter that has these slots, if the host serves it. */
export function loanOf(slots: object): Loan | undefined {
  return 'loan' in slots && hasOwn(slots, 'loan') ? (slots.loan as Loan) : undefined;
}

/** No method of a service gives null. */
export const NO_ANSWER = null;

/**
 * The answer of a method of the host's formatter. Where it lacks the method, or refuses a value that is valid today,
 * this package must answer from the nearest loaded data, so the gaps are reported.
 */
export function askHost({ formatter, gaps }: Loan, method: string, first: unknown, second: unknown): unknown {
  try {
    return formatter[method](first, second);
  } catch {
    reportGaps(gaps);
    return NO_ANSWER;
  }
}

function fills(name: string, formatter: HostService, { kind, id }: Gap): boolean {
  if (kind === 'locale') return !id || hostHasLocales(name, lenders[name], [id]);
  // Hosts have older names for some, such as "islamic" and "phonebook", which start alike.
  const isNegotiated = kind === 'calendar' || kind === 'collation';
  return !isNegotiated || String(formatter.resolvedOptions()[kind]).slice(0, 4) === id.slice(0, 4);
}

/** Undefined if the host's formatter brings nothing that this package's lacks. */
function weigh(name: string, formatter: HostService, { advantage }: HostMatch, gaps: readonly Gap[]): Loan | undefined {
  const unfilled: Gap[] = [];
  let hasLocale = false;
  let gains = advantage > 0;
  for (const gap of gaps) {
    // The locales that come after the one that the host serves do not matter.
    if (gap.kind === 'locale' && hasLocale) continue;
    if (!fills(name, formatter, gap)) append(unfilled, gap);
    else if (gap.kind === 'locale') hasLocale = !!gap.id;
    // A better locale keeps this package's formatter, which can borrow a zone alone.
    else gains ||= gap.kind !== 'time-zone' || advantage === 0;
  }
  return gains ? { formatter, gaps, unfilled: formatter.isPartial ? gaps : unfilled } : undefined;
}

type Initialize<Slots> = (locales: unknown, options: unknown, ownTimeZone?: string) => Slots;

/**
 * Puts the choice around a constructor's steps. The slots of a formatter that the host serves inherit from this
 * package's own, which answer whatever the host cannot.
 */
export function withLoans<Slots extends object>(
  name: string,
  terms: Terms<Slots>,
  initialize: Initialize<Slots>,
): Initialize<Slots> {
  const matches = createCache<HostMatch | false>(64, registry);
  // Hosts make `toLocaleString` and `localeCompare` quick where there are no options, and so must this.
  const plainLoans = createCache<Loan | undefined>(8, registry);

  function findLoan(locales: unknown, options: unknown, own: Slots, gaps: readonly Gap[]): Loan | undefined {
    const requested = canonicalizeLocaleList(locales);
    const key = `${join(requested, ',')} ${describeDefaults()}`;
    const match = matches.get(key) ?? matches.set(key, findHostMatch(name, terms, requested));
    if (!match || (match.advantage < 1 && gaps[gaps.length - 1].kind === 'locale')) return undefined;
    const borrow = (): Loan | undefined => {
      const Host = lenders[name];
      const formatter = terms.borrow
        ? terms.borrow(Host, match.locale, coerceOptionsToObject(options), own)
        : new Host(match.locale, options);
      return formatter ? weigh(name, formatter, match, gaps) : undefined;
    };
    if (options !== undefined) return borrow();
    const plainKey = `${key} ${terms.keyOf?.(own)}`;
    return plainLoans.get(plainKey) || plainLoans.set(plainKey, borrow());
  }

  return function choose(locales, options, ownTimeZone): Slots {
    if (!lenders[name]) return initialize(locales, options, ownTimeZone);
    // This is `collectGaps` without a closure, which would slow down every formatter that needs no loan.
    const outer = collector.gaps;
    let own: Slots;
    let gaps: readonly Gap[];
    collector.gaps = NO_GAPS;
    try {
      own = initialize(locales, options, ownTimeZone);
      terms.findGaps?.(own);
      gaps = collector.gaps;
    } finally {
      collector.gaps = outer;
    }
    if (gaps.length === 0) return own;
    let loan: Loan | undefined;
    try {
      loan = findLoan(locales, options, own, gaps);
    } catch {
      // The host refuses arguments that are valid today.
    }
    if (reportGaps(loan ? loan.unfilled : gaps)) return choose(locales, options, ownTimeZone);
    if (!loan) return own;
    const slots = Object.create(own) as Slots;
    defineHidden(slots, 'loan', loan);
    return slots;
  };
}
