/** `intl402/polyfill-force`. Installs everything, whatever the host has. */
import { install } from '../../core/src/host/feature.ts';
import { features } from './features.ts';

install(features, true);
