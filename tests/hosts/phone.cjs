// A stand-in for the Intl of Hermes on a phone, over the ICU of the Node that runs it. The behaviour follows
// doc/IntlAPIs.md, lib/VM/JSLib/Intl.cpp and lib/Platform/Intl of facebook/hermes.
// The global `phone` says which: { system: 'android' | 'ios', locale, timeZone }. Changing it moves the phone.
(() => {
  const phone = (globalThis.phone ??= { system: 'android', locale: 'en-US', timeZone: 'UTC' });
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
  const withDevice = (locales) => [...toTags(locales), phone.locale];

  function openNumbers(locales, given) {
    const options = pick(given, NUMBER_OPTIONS);
    if ('useGrouping' in options) options.useGrouping = !!options.useGrouping && 'auto';
    if (options.signDisplay === 'negative') throw new RangeError('Invalid signDisplay');
    if (options.maximumFractionDigits > 20) throw new RangeError('Invalid number value');
    const asked = new icu.NumberFormat(withDevice(locales), options);
    // iOS resolves these, and then formats without them.
    const ignored = ['signDisplay', 'compactDisplay', ...(options.notation === 'scientific' ? [] : ['notation'])];
    const used = isIos ? new icu.NumberFormat(withDevice(locales), omit(options, ignored)) : asked;
    const resolved = pick(asked.resolvedOptions(), `locale ${NUMBER_OPTIONS}`);
    return {
      resolved: { ...resolved, useGrouping: !!resolved.useGrouping },
      format: (value) => used.format(+value),
      formatToParts: (value) => used.formatToParts(+value),
    };
  }

  function openDates(locales, given) {
    const ignored = isIos ? ['numberingSystem'] : ['dayPeriod', 'fractionalSecondDigits'];
    const options = { timeZone: phone.timeZone, ...omit(pick(given, DATE_OPTIONS), ignored) };
    if (/^[+-]/.test(options.timeZone)) throw new RangeError('Invalid timezone name!');
    let used = new icu.DateTimeFormat(withDevice(locales), options);
    if (options.hour12 !== undefined) {
      // The rule of ECMA-402's 2020 edition.
      const usual = new icu.DateTimeFormat(withDevice(locales), { hour: 'numeric' }).resolvedOptions().hourCycle;
      const fromZero = usual === 'h11' || usual === 'h23';
      const hourCycle = options.hour12 ? (fromZero ? 'h11' : 'h12') : fromZero ? 'h23' : 'h24';
      used = new icu.DateTimeFormat(withDevice(locales), { ...options, hour12: undefined, hourCycle });
    }
    const toTime = (date) => (date === undefined ? Date.now() : +date);
    return {
      resolved: omit(used.resolvedOptions(), ignored),
      format: (date) => used.format(toTime(date)),
      formatToParts: (date) => used.formatToParts(toTime(date)),
    };
  }

  function openCollator(locales, given) {
    const options = { ignorePunctuation: false, ...omit(pick(given, COLLATOR_OPTIONS), isIos ? [] : ['collation']) };
    const used = new icu.Collator(withDevice(locales), options);
    return { resolved: used.resolvedOptions(), compare: used.compare };
  }

  function createService(name, open, bound, hasParts) {
    const states = new WeakMap();
    function Service(locales, options = {}) {
      const instance = new.target ? this : Object.create(Service.prototype);
      states.set(instance, open(locales, options));
      return instance;
    }
    define(Service, 'supportedLocalesOf', (locales, options) => icu[name].supportedLocalesOf(toTags(locales), options));
    define(Service.prototype, 'resolvedOptions', function () {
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
        return states.get(this).formatToParts(value);
      });
    }
    return Service;
  }

  const intl = {};
  define(intl, Symbol.toStringTag, 'Intl');
  Object.defineProperty(intl, Symbol.toStringTag, { writable: false });
  define(intl, 'getCanonicalLocales', (locales) => icu.getCanonicalLocales(toTags(locales)));
  define(intl, 'Collator', createService('Collator', openCollator, 'compare', false));
  define(intl, 'NumberFormat', createService('NumberFormat', openNumbers, 'format', !isIos));
  define(intl, 'DateTimeFormat', createService('DateTimeFormat', openDates, 'format', true));
  define(globalThis, 'Intl', intl);

  define(Number.prototype, 'toLocaleString', function (locales, options = {}) {
    return openNumbers(locales, options).format(this);
  });
  define(String.prototype, 'localeCompare', function (that, locales, options = {}) {
    return openCollator(locales, options).compare(this, that);
  });
  for (const name of ['toLocaleLowerCase', 'toLocaleUpperCase']) {
    const method = String.prototype[name];
    define(String.prototype, name, function (locales) {
      return method.call(this, withDevice(locales)[0]);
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
      return openDates(locales, hasFields ? options : { ...options, ...defaults }).format(this);
    });
  }
})();
