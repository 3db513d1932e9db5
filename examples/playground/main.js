import { native } from './native.js';
import { SAMPLES } from './samples.js';

const { intl402 } = globalThis;
const settings = document.querySelector('#settings');
const search = document.querySelector('#search');
const status = document.querySelector('#status');
const passage = document.querySelector('#passage');
const text = passage.textContent.trim().replace(/\s+/g, ' ');

/** The locale whose data has arrived, which lags behind the form. */
let shownLocale;
let latestRequest;

function element(name, properties, ...children) {
  const created = Object.assign(document.createElement(name), properties);
  created.append(...children);
  return created;
}

function showSamples(dates) {
  const rows = SAMPLES.map(({ service, detail, run }) => {
    const ours = run(intl402, shownLocale, dates);
    const theirs = native[service] && run(native, shownLocale, dates);
    const verdict = theirs === undefined ? 'absent' : theirs === ours ? 'same' : 'different';
    return element(
      'tr',
      {},
      element('th', { scope: 'row' }, service, element('small', {}, detail)),
      element('td', { className: 'ours' }, element('bdi', { lang: shownLocale }, ours)),
      element('td', { className: verdict }, element('bdi', { lang: shownLocale }, theirs ?? 'not available')),
    );
  });
  document.querySelector('#samples').replaceChildren(...rows);
}

function showMatches() {
  if (!shownLocale) return;
  const { pattern, accents, wholeWord, count } = search.elements;
  const options = { sensitivity: accents.checked ? 'accent' : 'base', wholeWord: wholeWord.checked };
  const matches = pattern.value ? new intl402.StringSearch(shownLocale, options).findAll(text, pattern.value) : [];
  const pieces = matches.flatMap(({ start, end }, index) => [
    text.slice(matches[index - 1]?.end ?? 0, start),
    element('mark', {}, text.slice(start, end)),
  ]);
  passage.replaceChildren(...pieces, text.slice(matches.at(-1)?.end ?? 0));
  count.value = `${matches.length} found`;
}

async function update() {
  const request = (latestRequest = Object.fromEntries(new FormData(settings)));
  const { locale, timeZone, calendar } = request;
  status.textContent = 'Loading…';
  try {
    await Promise.all([
      intl402.loadLocale(locale),
      intl402.loadTimeZone(timeZone),
      calendar && intl402.loadCalendar(calendar),
    ]);
    if (request !== latestRequest) return;
    shownLocale = locale;
    showSamples({ timeZone, calendar: calendar || undefined });
    showMatches();
    status.textContent = '';
  } catch (error) {
    if (request === latestRequest) status.textContent = error.message;
  }
}

// A URL would do as the source. This function also lists what is fetched.
intl402.setDataSource((path) => {
  document.querySelector('#files').append(element('li', {}, path));
  return fetch(`data/${path}`);
});

for (const name of ['timeZone', 'calendar']) {
  const values = intl402.supportedValuesOf(name).filter((value) => value !== 'UTC');
  settings.elements[name].append(...values.map((value) => new Option(value)));
}

// A link such as ?locale=da&timeZone=Europe/Copenhagen presets the form.
for (const [name, value] of new URLSearchParams(location.search)) {
  const option = [...(settings.elements.namedItem(name)?.options ?? [])].find((each) => each.value === value);
  if (option) option.selected = true;
}

settings.addEventListener('change', update);
search.addEventListener('input', showMatches);
search.addEventListener('submit', (event) => event.preventDefault());
await update();
