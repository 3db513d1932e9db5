import { root } from '../../../data/embedded/plural-rules.ts';
import { defineService } from '../../core/src/locales/service.ts';

export const pluralRulesService = defineService('PluralRules', 'plural-rules', root);
