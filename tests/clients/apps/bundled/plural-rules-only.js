import { PluralRules } from 'intl402';
import 'intl402/plural-rules/locale-data/pl';

console.log(new PluralRules('pl').select(22));
