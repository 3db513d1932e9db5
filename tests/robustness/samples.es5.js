// A few uses of every service, for any engine. They keep working when the built-in prototypes are tainted.
// oxlint-disable-next-line no-unused-vars -- the tests call it
var samples = (function () {
  var SUMMER = Date.UTC(2024, 6, 3, 15, 4, 5, 678);
  var NEXT_WINTER = Date.UTC(2025, 0, 9, 1, 2, 3);

  // A copy that inherits nothing, so that the spec's reads cannot see a tainted Object.prototype.
  function bare(literal) {
    var copy = Object.create(null);
    var keys = Object.keys(literal);
    for (var index = 0; index < keys.length; index++) copy[keys[index]] = literal[keys[index]];
    return copy;
  }

  function stringify(value) {
    if (typeof value !== 'object' || value === null) return String(value);
    var text = '';
    // MuJS lists no keys for an array.
    var keys = Array.isArray(value) ? undefined : Object.keys(value);
    for (var index = 0; index < (keys || value).length; index++) {
      var key = keys ? keys[index] : index;
      text += ' ' + key + ':' + stringify(value[key]);
    }
    return '(' + text + ' )';
  }

  var USES = {
    Collator: function (collator) {
      return [collator.compare('a10', '\u00c42'), collator.compare('\u3042', '\u0627'), collator.compare('ch', 'cz')];
    },
    DateTimeFormat: function (format) {
      return [
        format.format(SUMMER),
        format.formatToParts(NEXT_WINTER),
        format.formatRange(SUMMER, NEXT_WINTER),
        format.formatRangeToParts(SUMMER, SUMMER + 4e6),
      ];
    },
    DisplayNames: function (names) {
      var type = names.resolvedOptions().type;
      return type === 'language'
        ? [names.of('de'), names.of('sr-Latn-ME')]
        : [names.of(type === 'currency' ? 'eur' : 'weekday')];
    },
    DurationFormat: function (format) {
      return [format.format(bare({ years: 1, days: 2, hours: 3, milliseconds: 40 })), format.formatToParts('-P5WT6M')];
    },
    ListFormat: function (format) {
      return [format.format(['A', 'B']), format.formatToParts(['A', 'B', 'C', 'I'])];
    },
    Locale: function (locale) {
      return [
        locale.maximize().toString(),
        locale.minimize().baseName,
        locale.getCalendars(),
        locale.getHourCycles(),
        locale.getWeekInfo(),
      ];
    },
    NumberFormat: function (format) {
      return [
        format.format(1),
        format.format('-1234567.891'),
        format.formatToParts(2e6),
        format.formatRange(2, 5000),
        format.formatRangeToParts(3, 3),
      ];
    },
    PluralRules: function (rules) {
      return [rules.select(1), rules.select(2.5), rules.select(23), rules.selectRange(1, 2)];
    },
    RelativeTimeFormat: function (format) {
      return [format.format(-1, 'day'), format.format(2, 'quarters'), format.formatToParts(-1234.5, 'second')];
    },
    Segmenter: function (segmenter) {
      var segments = segmenter.segment('Dr. E\u0301 can\u2019t. \ud83c\uddeb\ud83c\uddf7 3.5');
      return [segments.containing(4), segments.containing(16)];
    },
  };

  function sample(service, options) {
    return { service: service, options: bare(options) };
  }

  var LIST = [
    sample('Collator', {}),
    sample('Collator', { usage: 'search', sensitivity: 'base', numeric: true }),
    sample('DateTimeFormat', { timeZone: 'UTC' }),
    sample('DateTimeFormat', { timeZone: 'America/Los_Angeles', dateStyle: 'full', timeStyle: 'full' }),
    sample('DateTimeFormat', {
      timeZone: 'Asia/Kolkata',
      era: 'short',
      month: 'short',
      day: 'numeric',
      hour: 'numeric',
      dayPeriod: 'long',
      timeZoneName: 'shortGeneric',
    }),
    sample('DisplayNames', { type: 'language', style: 'short' }),
    sample('DisplayNames', { type: 'currency' }),
    sample('DisplayNames', { type: 'dateTimeField', style: 'narrow', fallback: 'none' }),
    sample('DurationFormat', { style: 'long' }),
    sample('DurationFormat', { style: 'digital', fractionalDigits: 3 }),
    sample('ListFormat', {}),
    sample('ListFormat', { type: 'disjunction', style: 'narrow' }),
    sample('Locale', { numeric: true }),
    sample('NumberFormat', {}),
    sample('NumberFormat', { style: 'percent', signDisplay: 'always' }),
    sample('NumberFormat', { style: 'currency', currency: 'EUR', currencySign: 'accounting' }),
    sample('NumberFormat', { style: 'currency', currency: 'USD', currencyDisplay: 'name', notation: 'scientific' }),
    sample('NumberFormat', { style: 'unit', unit: 'byte-per-day', unitDisplay: 'long' }),
    sample('NumberFormat', { notation: 'compact', compactDisplay: 'long' }),
    sample('PluralRules', {}),
    sample('PluralRules', { type: 'ordinal' }),
    sample('RelativeTimeFormat', { numeric: 'auto' }),
    sample('RelativeTimeFormat', { style: 'narrow' }),
    sample('Segmenter', {}),
    sample('Segmenter', { granularity: 'word' }),
    sample('Segmenter', { granularity: 'sentence' }),
  ];

  // All that one instance gives, as a line of text.
  function run(intl, service, locale, options) {
    var instance = new intl[service](locale, options);
    var resolved = service === 'Locale' ? instance.toString() : instance.resolvedOptions();
    return service + ' ' + stringify(resolved) + ' ' + stringify(USES[service](instance));
  }

  function runAll(intl, locale) {
    var text = '';
    for (var index = 0; index < LIST.length; index++)
      text += run(intl, LIST[index].service, locale, LIST[index].options) + '\n';
    return text;
  }

  return { list: LIST, run: run, runAll: runAll };
})();
