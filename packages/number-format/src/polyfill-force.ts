import { install } from '../../core/src/host/feature.ts';
import { feature } from './feature.ts';

install([feature], true);
