// Written by `intl402 slice`. Pass this function to setDataSource.
export default function load(path) {
  switch (path) {
    case 'intl402-manifest.json': return import('./intl402-manifest.json');
    case 'locale-data/de-AT.json': return import('./locale-data/de-AT.json');
    case 'locale-data/de.json': return import('./locale-data/de.json');
    case 'time-zones/Europe/Vienna.json': return import('./time-zones/Europe/Vienna.json');
    case 'calendars/hebrew.json': return import('./calendars/hebrew.json');
    case 'collations/phonebk.json': return import('./collations/phonebk.json');
  }
  const [kind, rest] = path.split('/');
  const file = ["plural-rules","number-format","date-time-format","collator","list-format","relative-time-format","display-names","duration-format"].includes(kind) ? load('locale-data/' + rest) : undefined;
  return file && file.then((module) => module.default[path.slice(0, -5)]);
}
