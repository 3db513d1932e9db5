/** `intl402/polyfill-force`. Installs everything, whatever the host has. */
import { installForced } from '../../core/src/host/install-forced.ts';
import { features } from './features.ts';

installForced(features);
