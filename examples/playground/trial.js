/** A trial is `{ locale, timeZone, calendar, service, value, options }`: all that a result depends on. */
import { SERVICES } from './services.js';
import { toSource } from './values.js';

const { intl402 } = globalThis;

/** The scripts whose words only a word list can find. */
const DICTIONARIES = {
  th: /\p{sc=Thai}/u,
  lo: /\p{sc=Lao}/u,
  km: /\p{sc=Khmer}/u,
  my: /\p{sc=Myanmar}/u,
  zh: /\p{sc=Han}/u,
  ja: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
};

const LOADERS = {
  'time-zones': intl402.loadTimeZone,
  calendars: intl402.loadCalendar,
  collations: intl402.loadCollation,
  dictionaries: intl402.loadDictionary,
};

function optionsOf({ service, options, timeZone, calendar }) {
  return service === 'DateTimeFormat' ? { ...options, timeZone, ...(calendar && { calendar }) } : options;
}

/** The data that a trial needs besides its locale, as pairs of a kind and an id. */
function listOptIns(trial) {
  const { timeZone, calendar, collation, granularity } = optionsOf(trial);
  const scripts = granularity === 'word' ? Object.keys(DICTIONARIES) : [];
  return [
    ['time-zones', timeZone !== 'UTC' && timeZone],
    ['calendars', calendar !== 'gregory' && calendar !== 'iso8601' && calendar],
    ['collations', collation],
    ...scripts.map((id) => ['dictionaries', DICTIONARIES[id].test(trial.value) && id]),
  ].filter(([, id]) => id);
}

export async function loadData(trial) {
  await Promise.all([intl402.loadLocale(trial.locale), ...listOptIns(trial).map(([kind, id]) => LOADERS[kind](id))]);
}

/** `intl` holds the constructors. Gives `{ text, parts }` or `{ error }`, or nothing if it lacks the service. */
export function runTrial(intl, trial, { withParts = false } = {}) {
  const { service, locale, value } = trial;
  if (!intl[service]) return undefined;
  try {
    const call = SERVICES[service].call(value);
    const instance = new intl[service](call.tag || locale, optionsOf(trial));
    return { text: String(call.run(instance)), parts: withParts ? call.parts?.(instance) : undefined };
  } catch (error) {
    return { error: error.message };
  }
}

/** A module that prints what `runTrial` gives. */
export function toCode(trial) {
  const { service, locale, value } = trial;
  const call = SERVICES[service].call(value);
  const path = `intl402/${service.replace(/\B[A-Z]/g, '-$&').toLowerCase()}`;
  const name = service[0].toLowerCase() + service.slice(1);
  const options = optionsOf(trial);
  const args = [call.tag || locale, ...(Object.keys(options).length > 0 ? [options] : [])];
  return [
    `import { ${service} } from '${path}';`,
    ...(SERVICES[service].needsNoLocaleData ? [] : [`import '${path}/locale-data/${locale}';`]),
    ...listOptIns(trial).map(([kind, id]) => `import 'intl402/${kind}/${id}';`),
    '',
    `const ${name} = new ${service}(${args.map(toSource).join(', ')});`,
    `console.log(${call.source(name)});`,
  ].join('\n');
}
