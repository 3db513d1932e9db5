// Written by `intl402 slice`. Pass this function to setDataSource.
export default function load(path) {
  switch (path) {
    case 'plural-rules/de-AT.json': return import('./plural-rules/de-AT.json');
    case 'number-format/de-AT.json': return import('./number-format/de-AT.json');
    case 'date-time-format/de-AT.json': return import('./date-time-format/de-AT.json');
    case 'collator/de-AT.json': return import('./collator/de-AT.json');
    case 'list-format/de-AT.json': return import('./list-format/de-AT.json');
    case 'relative-time-format/de-AT.json': return import('./relative-time-format/de-AT.json');
    case 'display-names/de-AT.json': return import('./display-names/de-AT.json');
    case 'duration-format/de-AT.json': return import('./duration-format/de-AT.json');
    case 'time-zones/Europe/Vienna.json': return import('./time-zones/Europe/Vienna.json');
    case 'calendars/hebrew.json': return import('./calendars/hebrew.json');
    case 'collations/phonebk.json': return import('./collations/phonebk.json');
    case 'plural-rules/de.json': return import('./plural-rules/de.json');
    case 'number-format/de.json': return import('./number-format/de.json');
    case 'date-time-format/de.json': return import('./date-time-format/de.json');
    case 'collator/de.json': return import('./collator/de.json');
    case 'list-format/de.json': return import('./list-format/de.json');
    case 'relative-time-format/de.json': return import('./relative-time-format/de.json');
    case 'display-names/de.json': return import('./display-names/de.json');
    case 'duration-format/de.json': return import('./duration-format/de.json');
  }
};
