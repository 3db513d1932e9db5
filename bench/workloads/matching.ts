import { match } from '@formatjs/intl-localematcher';
import { matchLocale } from '../../dist/esm/match-locale.js';
import { inputs } from '../inputs.ts';
import type { Workload } from '../workload.ts';

const TRANSLATIONS =
  'en en-GB es es-419 pt-BR pt-PT fr fr-CA de it nl sv da nb fi pl cs hu ro el tr ru uk ar he hi th ja zh-Hans zh-Hant'.split(
    ' ',
  );

/** As browsers and phones name them: some are in the list, most are near one, and some are not served. */
const USER_LOCALES = (
  'en-US en-GB en-IN en-AU en es-MX es-ES es-AR pt-BR pt-PT fr-FR fr-BE de-DE de-CH de it-IT nl-NL no pl-PL tr-TR ' +
  'ru-RU ar-EG hi-IN ja-JP ja zh-CN zh-TW ko-KR vi-VN id-ID'
).split(' ');

function listRequests(): string[][] {
  return inputs((random) => random.list(random.integer(1, 3), () => random.pick(USER_LOCALES)));
}

export const workloads: Workload[] = [
  {
    name: 'match a locale among 30',
    prepare() {
      const requests = listRequests();
      return (index) => matchLocale(requests[index], TRANSLATIONS, 'en');
    },
    rival: {
      name: '@formatjs/intl-localematcher',
      prepare() {
        const requests = listRequests();
        return (index) => match(requests[index], TRANSLATIONS, 'en');
      },
    },
  },
];
