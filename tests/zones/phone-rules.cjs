// Run it before the phones' stand-in, to give the phone other zone rules than ICU's. The global `phoneRules` has, by
// zone, a list of [the time from which it holds, an offset in whole hours]. As the stand-in is on this Intl, it follows.
(() => {
  const { DateTimeFormat } = Intl;
  function Patched(locales, options = {}) {
    const usual = new DateTimeFormat(locales, options);
    const rules = globalThis.phoneRules[options.timeZone];
    if (!rules) return usual;
    const choose = (time) => {
      const hours = rules.findLast(([start]) => start <= time)?.[1];
      const timeZone = `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`;
      return hours === undefined ? usual : new DateTimeFormat(locales, { ...options, timeZone });
    };
    return {
      format: (time) => choose(time).format(time),
      formatToParts: (time) => choose(time).formatToParts(time),
      resolvedOptions: () => usual.resolvedOptions(),
    };
  }
  Patched.supportedLocalesOf = DateTimeFormat.supportedLocalesOf;
  Intl.DateTimeFormat = Patched;
})();
