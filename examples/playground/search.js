/** The two uses of StringSearch: filtering a list while one types, and marking matches in a passage. */
import { element, find } from './dom.js';

const { Collator, DisplayNames, Locale, StringSearch } = globalThis.intl402;

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

const passage = find('#passage').textContent.trim().replace(/\s+/g, ' ');

/** The names of the countries in one locale, and their index. */
let countries;

function highlight(text, matches) {
  const pieces = matches.flatMap(({ start, end }, index) => [
    text.slice(matches[index - 1]?.end ?? 0, start),
    start < end ? element('mark', {}, text.slice(start, end)) : '',
  ]);
  return [...pieces, text.slice(matches.at(-1)?.end ?? 0)];
}

function indexCountries(locale) {
  const regions = new DisplayNames(locale, { type: 'region', fallback: 'none' });
  const names = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter((code) => !NOT_COUNTRIES.includes(code) && new Locale(`und-${code}`).region === code)
    .flatMap((code) => regions.of(code) ?? [])
    .sort(new Collator(locale).compare);
  return { locale, names, index: new StringSearch(locale, { typeAhead: true }).index(names) };
}

export function showCountries(locale) {
  if (countries?.locale !== locale) countries = indexCountries(locale);
  const { names, index } = countries;
  const { filter, count } = find('#filter').elements;
  const rows = index
    .filter(filter.value)
    .map((match) => element('li', { lang: locale, dir: 'auto' }, ...highlight(names[match.index], [match])));
  find('#countries').replaceChildren(...rows);
  count.value = `${rows.length} of ${names.length}`;
}

export function showMatches(locale) {
  const { pattern, accents, wholeWord, count } = find('#search').elements;
  const options = { sensitivity: accents.checked ? 'accent' : 'base', wholeWord: wholeWord.checked };
  const matches = pattern.value ? new StringSearch(locale, options).findAll(passage, pattern.value) : [];
  find('#passage').replaceChildren(...highlight(passage, matches));
  count.value = `${matches.length} found`;
}
