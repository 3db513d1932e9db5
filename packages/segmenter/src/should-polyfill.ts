import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

/** A woman scientist: two emoji and a joiner. */
const JOINED_EMOJI = '\ud83d\udc69\u200d\ud83d\udd2c';

function works(intl: HostIntl): boolean {
  const segments = new intl.Segmenter('en').segment(`a${JOINED_EMOJI}b`);
  // JavaScriptCore takes the letter along when the index is that of a lead surrogate.
  return segments.containing(3).segment === JOINED_EMOJI && segments.containing(1).segment === JOINED_EMOJI;
}

/** Whether the host lacks Intl.Segmenter, lacks one of `locales`, or gets it wrong. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('Segmenter', locales, works);
}
