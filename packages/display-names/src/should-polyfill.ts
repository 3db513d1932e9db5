import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

/** The first edition of the service, as in V8 before 9.5, lacks `languageDisplay` and two of the types. */
function works(intl: HostIntl): boolean {
  const languages = new intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const fields = new intl.DisplayNames('en', { type: 'dateTimeField' });
  return languages.of('de-AT') === 'German (Austria)' && fields.of('weekOfYear') === 'week';
}

/** Whether the host lacks Intl.DisplayNames, gets it wrong, or has no data for one of `locales`. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('DisplayNames', locales, works);
}
