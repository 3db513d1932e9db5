// Runs on Node 26 as a script: constructs and uses services with varied locales and options, and keeps none of them.
{
  const STYLES = ['long', 'short', 'narrow'];
  const ZONES = ['UTC', 'Europe/Berlin', 'America/Sao_Paulo', 'Asia/Tokyo', '+05:45'];
  const CURRENCIES = ['EUR', 'JPY', 'USD', 'KWD', 'CHF'];
  const TURNS_PER_LOCALE = 15;

  const pick = (list, turn) => list[turn % list.length];

  const USES = [
    (locale, turn) => new Intl.NumberFormat(locale, { maximumFractionDigits: turn % 19 }).format(turn / 7),
    (locale, turn) => turn.toLocaleString(locale, { style: 'currency', currency: pick(CURRENCIES, turn) }),
    (locale, turn) =>
      new Intl.DateTimeFormat(locale, { month: pick(STYLES, turn), timeZone: pick(ZONES, turn) }).format(turn * 1e7),
    (locale, turn) => new Intl.PluralRules(locale, { minimumFractionDigits: turn % 7 }).select(turn),
    (locale, turn) => new Intl.RelativeTimeFormat(locale, { style: pick(STYLES, turn) }).format(turn, 'day'),
    (locale, turn) => new Intl.ListFormat(locale, { style: pick(STYLES, turn) }).format(['a', 'b', String(turn)]),
    (locale, turn) => new Intl.Collator(locale, { numeric: turn % 2 === 0 }).compare('a10', `a${turn}`),
    (locale, turn) => new Intl.DurationFormat(locale, { style: pick(STYLES, turn) }).format({ hours: turn }),
    (locale, turn) => new Intl.DisplayNames(locale, { type: 'currency' }).of(pick(CURRENCIES, turn)),
    (locale, turn) => new Intl.Segmenter(locale).segment(String(turn)).containing(0),
    // A tag that has never been seen, as a server would get from its clients.
    (locale, turn) => new Intl.NumberFormat(new Intl.Locale(`${locale}-x-${turn}`)).format(turn),
  ];

  let count = 0;

  globalThis.constructUpTo = (limit, locales) => {
    for (; count < limit; count++) {
      const turn = Math.floor(count / USES.length);
      pick(USES, count)(pick(locales, Math.floor(turn / TURNS_PER_LOCALE)), turn);
    }
  };
}
