// A stand-in for the Intl of Hermes on a phone, over the ICU of the Node that runs it. The behaviour, faults included,
// follows lib/VM/JSLib/Intl.cpp and lib/Platform/Intl of facebook/hermes, as React Native 0.89 ships them.
// The global `phone` says which: { system: 'android' | 'ios', locale, timeZone }. Changing it moves the phone.
// `phone.calls` counts the calls that cross to the platform.
(() => {
  const phone = (globalThis.phone ??= { system: 'android', locale: 'en-US', timeZone: 'UTC' });
  phone.calls = 0;
  const counted =
    (action) =>
    (...args) => {
      phone.calls++;
      return action(...args);
    };
  const isIos = phone.system === 'ios';
  const icu = Intl;
  const define = (target, key, value) =>
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  const pick = (source, names) =>
    Object.fromEntries(names.split(' ').flatMap((name) => (source[name] === undefined ? [] : [[name, source[name]]])));
  const omit = (source, names) => Object.fromEntries(Object.entries(source).filter(([name]) => !names.includes(name)));

  // The virtual machine reads these options, whether or not the platform uses them.
  const DIGITS = 'minimumIntegerDigits minimumFractionDigits maximumFractionDigits';
  const NUMBER_OPTIONS =
    'localeMatcher numberingSystem style currency currencyDisplay currencySign unit unitDisplay notation ' +
    `${DIGITS} minimumSignificantDigits maximumSignificantDigits compactDisplay useGrouping signDisplay`;
  const DATE_OPTIONS =
    'localeMatcher calendar numberingSystem hour12 hourCycle timeZone formatMatcher weekday era year month ' +
    'dayPeriod day hour minute second timeZoneName dateStyle timeStyle fractionalSecondDigits';
  const COLLATOR_OPTIONS = 'usage localeMatcher numeric caseFirst sensitivity ignorePunctuation collation';

  // There is no Intl.Locale: an object is a list.
  const toTags = (locales) =>
    typeof locales === 'string' ? [locales] : locales === undefined ? [] : Array.from(Object(locales), String);
  const baseOf = (tag) => new icu.Locale(tag).baseName;

  // iOS reads its locale once, and drops the keywords. Android reads it for each formatter, and keeps them.
  const iosLocale = baseOf(phone.locale);
  const getDefault = () => (isIos ? iosLocale : phone.locale);

  const lookUp = (tag) => new icu.NumberFormat(tag, { localeMatcher: 'lookup' }).resolvedOptions().locale;

  /** The platforms list zh-Hans-CN, and not zh-CN as V8 does. */
  function isListed(base) {
    const { script, region } = new icu.Locale(base);
    const whole = new icu.Locale(base).maximize().baseName;
    const isShortened = region && !script && whole !== base && lookUp(whole) === whole;
    return icu.NumberFormat.supportedLocalesOf(base).length > 0 && lookUp(base) === base && !isShortened;
  }

  /** Android's best fit takes exact matches only. iOS always looks up. */
  function findListed(tag, { localeMatcher }) {
    let base = baseOf(tag);
    while (base && !isListed(base)) {
      base = isIos || localeMatcher === 'lookup' ? base.slice(0, Math.max(base.lastIndexOf('-'), 0)) : '';
    }
    return base && base + tag.slice(baseOf(tag).length);
  }

  /** `shown` is what resolvedOptions says. Foundation writes numbers by the `region` of a locale such as en-TR. */
  function negotiate(locales, options) {
    const tag = icu
      .getCanonicalLocales(toTags(locales))
      .map((each) => findListed(each, options))
      .find(Boolean);
    if (tag) return { tag, region: tag };
    const shown = getDefault();
    const { region } = new icu.Locale(shown);
    const isMixed = isIos && region && lookUp(shown) === shown.split('-')[0];
    return { tag: shown, shown, region: isMixed ? new icu.Locale(`und-${region}`).maximize().baseName : shown };
  }

  const withoutDigits = (tag) => tag.replace(/-nu-[a-z]+/, '').replace(/-u$/, '');

  const SECONDS = { hour: 3600, minute: 60, second: 1, millisecond: 0.001 };
  const SWAPPED = { short: 'narrow', narrow: 'short', long: 'long' };

  function openIosNumbers({ tag, region }, asked) {
    const { style, unit, unitDisplay = 'short', notation, currencyDisplay } = asked;
    const isScientific = notation === 'scientific' && (style ?? 'decimal') === 'decimal';
    const options = omit(asked, ['signDisplay', 'compactDisplay', 'numberingSystem', isScientific ? '' : 'notation']);
    if (currencyDisplay === 'narrowSymbol') options.currencyDisplay = 'symbol';
    if (style !== 'unit') return new icu.NumberFormat(withoutDigits(region), options);
    // NSMeasurementFormatter converts to the unit that it prefers, and has no words for those that Foundation lacks.
    const isUnknown = ['day', 'week', 'month', 'year'].includes(unit);
    const converted = { ...options, unit: unit in SECONDS ? 'second' : unit, unitDisplay: SWAPPED[unitDisplay] };
    const used = new icu.NumberFormat(isUnknown ? 'en' : withoutDigits(tag), converted);
    return { format: (value) => used.format(value * (SECONDS[unit] ?? 1)) };
  }

  function openAndroidNumbers({ tag }, asked) {
    const { style = 'decimal', unit, notation, currency, currencyDisplay, signDisplay } = asked;
    if (style === 'unit' && unit.includes('-per-') && !/^(kilometer|mile)-per-hour$/.test(unit)) {
      throw new RangeError(`Unknown unit: ${unit}`);
    }
    const hasNotation = style === 'decimal' || (style === 'unit' && notation === 'compact');
    const options = omit(asked, hasNotation ? [] : ['notation']);
    if (currencyDisplay === 'narrowSymbol' || currencyDisplay === 'name') options.currencyDisplay = 'symbol';
    // It has only setSignAlwaysShown.
    if (signDisplay) options.signDisplay = signDisplay === 'always' || signDisplay === 'exceptZero' ? 'always' : 'auto';
    const used = new icu.NumberFormat(tag, options);
    function formatToParts(value) {
      if (style === 'unit') return [{ type: 'literal', value: used.format(value) }];
      // A currency's name takes the place of its symbol.
      const name =
        style === 'currency' && currencyDisplay === 'name' && new icu.DisplayNames(tag, { type: style }).of(currency);
      return used.formatToParts(value).map((part) => (name && part.type === style ? { ...part, value: name } : part));
    }
    return { formatToParts, format: (value) => formatToParts(value).reduce((text, part) => text + part.value, '') };
  }

  function openNumbers(locales, given) {
    const options = pick(given, NUMBER_OPTIONS);
    if ('useGrouping' in options) options.useGrouping = !!options.useGrouping && 'auto';
    if (options.signDisplay === 'negative') throw new RangeError('Invalid signDisplay');
    if (options.maximumFractionDigits > 20) throw new RangeError('Invalid number value');
    const match = negotiate(locales, options);
    // Both resolve options that they then format without.
    const resolved = pick(new icu.NumberFormat(match.tag, options).resolvedOptions(), `locale ${NUMBER_OPTIONS}`);
    const used = (isIos ? openIosNumbers : openAndroidNumbers)(match, options);
    return {
      resolved: {
        ...omit(resolved, isIos ? ['numberingSystem'] : []),
        locale: match.shown ?? resolved.locale,
        useGrouping: !!resolved.useGrouping,
      },
      // ToNumber throws on a BigInt, and makes a double of a string.
      format: (value) => used.format(+value),
      formatToParts: (value) => used.formatToParts(+value),
    };
  }

  /** iOS cuts the text wherever a word ends, and takes the nth piece's type from the nth character of the pattern. */
  function cutIntoWords(parts) {
    const types = parts.flatMap(({ type, value }) => {
      if (type !== 'literal') return type;
      return Array(value.length + (/[a-z]/i.test(value) ? 2 : 0)).fill('literal');
    });
    const text = parts.map(({ value }) => value).join('');
    const pieces = text.match(/[\p{L}\p{M}\p{N}]+|[^]/gu);
    const isWord = (piece) => /[\p{L}\p{M}\p{N}]/u.test(piece);
    if (!isWord(pieces.at(-1))) pieces.push('');
    return pieces.map((value, index) => ({ type: (!value || isWord(value) ? types[index] : '') || 'literal', value }));
  }

  const COMPONENTS =
    'weekday era year month day dayPeriod hour minute second fractionalSecondDigits timeZoneName'.split(' ');

  function findIgnored({ timeStyle }) {
    if (!isIos) return ['dayPeriod', 'fractionalSecondDigits'];
    return ['numberingSystem', 'dayPeriod', ...(timeStyle ? ['hour12', 'hourCycle'] : [])];
  }

  /** Only the constructor checks styles against other fields. For the `toLocale…` methods, a style wins. */
  function openDates(locales, given, isMethod) {
    const hasStyle = given.dateStyle !== undefined || given.timeStyle !== undefined;
    if (hasStyle && !isMethod && COMPONENTS.some((name) => given[name] !== undefined)) {
      throw new TypeError("{data/time}Style and explicit format components shouldn't be used together");
    }
    const ignored = [...findIgnored(given), ...(hasStyle ? COMPONENTS : [])];
    const options = { timeZone: phone.timeZone, ...omit(pick(given, DATE_OPTIONS), ignored) };
    if (/^[+-]/.test(options.timeZone)) throw new RangeError('Invalid timezone name!');
    const match = negotiate(locales, options);
    const hasWords =
      ['weekday', 'era', 'timeZoneName'].some((name) => name in options) ||
      /long|short|narrow/.test(options.month) ||
      /medium|long|full/.test(options.dateStyle);
    let tag = hasWords ? match.tag : match.region;
    if (isIos) tag = withoutDigits(options.timeStyle ? tag.replace(/-hc-h\d\d/, '') : tag);
    let used = new icu.DateTimeFormat(tag, options);
    if (options.hour12 !== undefined) {
      // The rule of ECMA-402's 2020 edition.
      const usual = new icu.DateTimeFormat(tag, { hour: 'numeric' }).resolvedOptions().hourCycle;
      const fromZero = usual === 'h11' || usual === 'h23';
      const hourCycle = options.hour12 ? (fromZero ? 'h11' : 'h12') : fromZero ? 'h23' : 'h24';
      used = new icu.DateTimeFormat(tag, { ...options, hour12: undefined, hourCycle });
    }
    const asksCalendar = options.calendar !== undefined || tag.includes('-ca-');
    const resolved = omit(used.resolvedOptions(), [...ignored, isIos && !asksCalendar ? 'calendar' : '']);
    const toTime = (date) => (date === undefined ? Date.now() : +date);
    const toParts = (date) => used.formatToParts(toTime(date));
    return {
      resolved: { ...resolved, locale: match.shown ?? resolved.locale },
      format: (date) => used.format(toTime(date)),
      formatToParts: (date) => (isIos ? cutIntoWords(toParts(date)) : toParts(date)),
    };
  }

  function openCollator(locales, given) {
    const options = { ignorePunctuation: false, ...omit(pick(given, COLLATOR_OPTIONS), isIos ? [] : ['collation']) };
    const { tag, shown } = negotiate(locales, options);
    const used = new icu.Collator(tag, options);
    return { resolved: { ...used.resolvedOptions(), ...(shown && { locale: shown }) }, compare: used.compare };
  }

  function createService(open, bound, hasParts) {
    const states = new WeakMap();
    function Service(locales, options = {}) {
      const instance = new.target ? this : Object.create(Service.prototype);
      const state = counted(open)(locales, options);
      states.set(instance, { ...state, [bound]: counted(state[bound]) });
      return instance;
    }
    define(
      Service,
      'supportedLocalesOf',
      counted((locales, options = {}) =>
        icu.getCanonicalLocales(toTags(locales)).filter((tag) => findListed(tag, options)),
      ),
    );
    define(Service.prototype, 'resolvedOptions', function () {
      phone.calls++;
      return { ...states.get(this).resolved };
    });
    Object.defineProperty(Service.prototype, bound, {
      configurable: true,
      get() {
        return states.get(this)[bound];
      },
    });
    if (hasParts) {
      define(Service.prototype, 'formatToParts', function (value) {
        return counted(states.get(this).formatToParts)(value);
      });
    }
    return Service;
  }

  const intl = {};
  define(intl, Symbol.toStringTag, 'Intl');
  Object.defineProperty(intl, Symbol.toStringTag, { writable: false });
  define(
    intl,
    'getCanonicalLocales',
    counted((locales) => icu.getCanonicalLocales(toTags(locales))),
  );
  define(intl, 'Collator', createService(openCollator, 'compare', false));
  define(intl, 'NumberFormat', createService(openNumbers, 'format', !isIos));
  define(intl, 'DateTimeFormat', createService(openDates, 'format', true));
  define(globalThis, 'Intl', intl);

  define(Number.prototype, 'toLocaleString', function (locales, options = {}) {
    return counted(counted(openNumbers)(locales, options).format)(this);
  });
  define(String.prototype, 'localeCompare', function (that, locales, options = {}) {
    return counted(counted(openCollator)(locales, options).compare)(this, that);
  });
  for (const name of ['toLocaleLowerCase', 'toLocaleUpperCase']) {
    const method = String.prototype[name];
    define(String.prototype, name, function (locales) {
      phone.calls++;
      return method.call(this, toTags(locales)[0] ?? getDefault());
    });
  }
  const DATE = { year: 'numeric', month: 'numeric', day: 'numeric' };
  const TIME = { hour: 'numeric', minute: 'numeric', second: 'numeric' };
  const METHODS = { toLocaleString: { ...DATE, ...TIME }, toLocaleDateString: DATE, toLocaleTimeString: TIME };
  for (const [name, defaults] of Object.entries(METHODS)) {
    const required = [...Object.keys(defaults), 'dateStyle', 'timeStyle', ...(defaults.day ? ['weekday'] : [])];
    define(Date.prototype, name, function (locales, options = {}) {
      if (Number.isNaN(this.getTime())) return 'Invalid Date';
      const hasFields = required.some((field) => options[field] !== undefined);
      return counted(counted(openDates)(locales, hasFields ? options : { ...options, ...defaults }, true).format)(this);
    });
  }
})();
