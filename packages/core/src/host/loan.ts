/**
 * The choice between this package and the host, for one formatter. This package's steps run first, so that they
 * check the arguments. If they meet a gap in the loaded data, and the host can fill it, the host lends a formatter.
 */
import { NO_GAPS, reportGaps } from '../data/missing-data.ts';
import { collector, lenders, registry } from '../data/registry.ts';
import type { Gap, HostService } from '../data/shared-types.ts';
import { createCache } from '../es5/cache.ts';
import { isObject } from '../es5/conversions.ts';
import { append, join } from '../es5/lists.ts';
import { coerceOptionsToObject, NO_OPTIONS, type Options } from '../es5/options.ts';
import { defineHidden, hasOwn } from '../es5/records.ts';
import { describeDefaults } from '../locales/default-locale.ts';
import { canonicalizeLocaleList } from '../locales/locale-list.ts';
import { findHostMatch, type HostMatch } from './host-match.ts';
import { hostHasLocales } from './probe.ts';
import type { Terms } from './terms.ts';

export interface Loan {
  readonly formatter: HostService;
  readonly shown: HostMatch['shown'];
  /** To be reported when this package has to answer after all. */
  readonly gaps: readonly Gap[];
  /** The gaps that the host does not fill either. */
  readonly unfilled: readonly Gap[];
  /** The bound `format` or `compare`, once it has been asked for. */
  bound: unknown;
}

/** The loan of the formatter that has these slots, if the host serves it. */
export function loanOf(slots: object): Loan | undefined {
  return 'loan' in slots && hasOwn(slots, 'loan') ? (slots.loan as Loan) : undefined;
}

/**
 * The answer of a method of the host's formatter, for arguments that are valid. Where it lacks the method, refuses
 * them or would be wrong, this package must answer from the nearest loaded data, so the gaps are reported.
 */
export function askHost({ formatter, gaps }: Loan, method: string, first: unknown, second: unknown): unknown {
  try {
    return formatter[method](first, second);
  } catch {
    reportGaps(gaps);
    return undefined;
  }
}

function fills(name: string, formatter: HostService, { deviceGap }: HostMatch, { kind, id }: Gap): boolean {
  if (kind === 'locale') return !id || id === deviceGap || hostHasLocales(name, lenders[name], [id]);
  // Hosts have older names for some, such as "islamic" and "phonebook", which start alike.
  const isNegotiated = kind === 'calendar' || kind === 'collation';
  return !isNegotiated || String(formatter.resolvedOptions()[kind]).slice(0, 4) === id.slice(0, 4);
}

/** False if the host's formatter brings nothing that this package's lacks. */
function weigh(name: string, formatter: HostService, match: HostMatch, gaps: readonly Gap[]): Loan | false {
  const unfilled: Gap[] = [];
  let hasLocale = false;
  let gains = match.advantage > 0;
  for (const gap of gaps) {
    // The locales that come after the one that the host serves do not matter.
    if (gap.kind === 'locale' && hasLocale) continue;
    if (!fills(name, formatter, match, gap)) append(unfilled, gap);
    else if (gap.kind === 'locale') hasLocale = !!gap.id;
    // A better locale keeps this package's formatter, which can borrow a zone alone.
    else gains ||= gap.kind !== 'time-zone' || match.advantage === 0;
  }
  return (
    gains && { formatter, shown: match.shown, gaps, unfilled: formatter.isPartial ? gaps : unfilled, bound: undefined }
  );
}

/** Equal for options that are sure to mean the same. Undefined where that cannot be told. */
function describeOptions(options: Options): string | undefined {
  let text = options === NO_OPTIONS ? ' ' : '';
  for (let owner = options; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner) as Options) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const value = options[name];
      if (isObject(value)) return undefined;
      text += ` ${name} ${typeof value} ${String(value)}`;
    }
  }
  return text || undefined;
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
  // Hosts keep the formatters of `toLocaleString` and `localeCompare`, and checking a new one takes calls to the host.
  const loans = createCache<Loan | false>(32, registry);

  function findLoan(locales: unknown, options: Options, own: Slots, gaps: readonly Gap[]): Loan | false {
    const requested = canonicalizeLocaleList(locales);
    const key = `${join(requested, ',')} ${describeDefaults()}`;
    const match = matches.get(key) ?? matches.set(key, findHostMatch(name, terms, requested));
    if (!match || (match.advantage < 1 && gaps[gaps.length - 1].kind === 'locale')) return false;
    const borrow = (): Loan | false => {
      const Host = lenders[name];
      const formatter = terms.borrow ? terms.borrow(Host, match.locale, options, own) : new Host(match.locale, options);
      return !!formatter && weigh(name, formatter, match, gaps);
    };
    const described = describeOptions(options);
    const loanKey = `${key} ${terms.keyOf?.(own)}${described}`;
    return described ? (loans.get(loanKey) ?? loans.set(loanKey, borrow())) : borrow();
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
    let loan: Loan | false = false;
    try {
      loan = findLoan(locales, coerceOptionsToObject(options), own, gaps);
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
