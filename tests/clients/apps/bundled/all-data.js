import 'intl402/all-data';
import { DateTimeFormat, PluralRules } from 'intl402';

const date = new DateTimeFormat('de-AT', { dateStyle: 'long', calendar: 'hebrew', timeZone: 'Asia/Jerusalem' });
console.log(`${date.format(0)} / ${new PluralRules('cy').select(6)}`);
