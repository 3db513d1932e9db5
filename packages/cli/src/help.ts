/** The text of `--help`. */
import { FEATURES, NAMED_ONLY } from './features.ts';

function wrap(words: readonly string[], indent: string): string {
  return words.join(', ').replace(/(.{1,56}\S)(?: |$)/g, `${indent}$1\n`);
}

const [FEATURE_NAMES, NAMED_ONLY_NAMES] = [FEATURES, NAMED_ONLY].map((list) => list.map(({ name }) => name));

export const HELP = `Usage:
  intl402 bundle --locales LIST --out FILE [--force] [options]
  intl402 slice  --locales LIST --out DIR [options]

bundle  Writes one minified ES5 script. It installs what the host lacks or gets
        wrong, and puts the helpers on the global \`intl402\`.
slice   Writes data files to host for loadLocale, and loaders for bundlers.

Options:
  --locales LIST       Such as en,de-AT or "en_US, de_DE.UTF-8". The first is
                       the default on a host that has no locale. fr-all is
                       French with all its regions, and "modern" is the
                       locales that CLDR covers fully
  --out, -o PATH       Where to write
  --force              Install everything, whatever the host has
  --features LIST      Default: all. Prerequisites come along. Choose from
${wrap(FEATURE_NAMES, ' '.repeat(23))}                       Only when named: ${NAMED_ONLY_NAMES.join(', ')}
  --time-zones LIST    Such as Europe/Berlin. Default: all
  --tzdata FOLDER      Take the zone rules from a zoneinfo folder, such as
                       /usr/share/zoneinfo
  --calendars LIST     Such as hebrew. Always there: gregory, iso8601 and each
                       locale's own
  --collations LIST    Such as phonebk. Always there: each locale's own, and
                       search
  --dictionaries LIST  Word lists for Segmenter: th, lo, km, my, zh, ja.
                       Default: none
  --define FILE        JSON of defineLocale's definitions, by tag. Their
                       locales come along
  --help, -h           Show this text
  --version            Show the version

A LIST is names with commas between them, or "all", or "none". @FILE takes the
names from a file: a list or a JSON array. Data that no chosen feature uses is
left out.

Example:
  intl402 bundle --locales en,de --features NumberFormat,ListFormat --out intl.js`;
