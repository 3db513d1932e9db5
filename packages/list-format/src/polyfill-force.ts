import { installForced } from '../../core/src/host/install-forced.ts';
import { feature } from './feature.ts';

installForced([feature]);
