import { root } from '../../../data/embedded/number-format.ts';
import { withKeys } from '../../core/src/locales/extension-keys.ts';
import { numberingSystemKey } from '../../core/src/locales/numbering-systems.ts';
import { defineService } from '../../core/src/locales/service.ts';

export const numberFormatService = defineService('NumberFormat', 'number-format', root, withKeys([numberingSystemKey]));
