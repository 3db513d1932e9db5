import { install } from '../../core/src/host/install.ts';
import { feature } from './feature.ts';

install([feature]);
