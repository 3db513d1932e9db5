import { install } from '../../core/src/feature.ts';
import { feature } from './feature.ts';

install([feature], false);
