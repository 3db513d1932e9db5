import { root } from '../../../data/embedded/number-format.ts';
import { numberingSystemKey } from '../../core/src/numbering-systems.ts';
import { defineService } from '../../core/src/service.ts';

export const numberFormatService = defineService('NumberFormat', 'number-format', root, [numberingSystemKey]);
