/** `intl402/polyfill`. Installs what the host lacks or gets wrong. */
import { install } from '../../core/src/host/install.ts';
import { features } from './features.ts';

install(features);
