/** The unforced installer: it keeps a host's good services, and lets the others lend what the app has not loaded. */
import { listAtHand } from '../data/available.ts';
import { keptServices, lenders, registry } from '../data/registry.ts';
import type { Slice } from '../data/slice.ts';
import { globalObject } from '../es5/global-object.ts';
import { getCanonicalLocales } from '../locales/locale-list.ts';
import type { Feature } from './feature.ts';
import { installEach } from './install-forced.ts';
import { openToLoans } from './lend.ts';
import { hostFails, hostHasLocales, isInstalled, type HostIntl } from './probe.ts';
import { replaceMember, reportBlocked } from './replace.ts';

function replaceHost(feature: Feature, name: string): void {
  const member = feature.members[name];
  const { terms } = feature;
  if (replaceMember(name, member, feature.installMethods)) {
    const hostMember = registry.host[name];
    if (hostMember) feature.keepExtras?.(hostMember);
    if (terms) lenders[name] = hostMember || registry.host[terms.restsOn || name];
  }
  // Also for a copy of the code that was not the first to be installed.
  if (lenders[name] && !Object.isFrozen(member)) openToLoans(name, member, terms!);
}

/** Whether the app has imported or set something that the host's service `name` cannot give. */
function exceedsHost(feature: Feature, name: string): boolean {
  const service = registry.services[name];
  if (!service) return !!feature.exceedsHost?.();
  if (registry.overridden['*'] || registry.overridden[service.kind]) return true;
  const Service = (globalObject.Intl as HostIntl)[name];
  return !hostHasLocales(name, Service, listAtHand(service.kind)) || !!feature.exceedsHost?.();
}

/** Keeps the host's service until a change, before or after this call, leaves it behind. */
function keepHost(feature: Feature, name: string): void {
  const judge = (): void => {
    if (!isInstalled(name) && exceedsHost(feature, name)) replaceHost(feature, name);
  };
  keptServices[name] = judge;
  judge();
}

function judgeKeptServices(added: readonly Slice[]): void {
  for (const name in keptServices) keptServices[name]!(added);
  reportBlocked();
}

export function install(features: readonly Feature[]): void {
  // Before 2020, hosts knew no Intl.Locale and replaced few of CLDR's aliases.
  if (
    hostFails('getCanonicalLocales', undefined, (intl) => intl.Locale && intl.getCanonicalLocales('cmn')[0] === 'zh')
  ) {
    replaceMember('getCanonicalLocales', getCanonicalLocales, undefined);
  }
  registry.listeners.installer = judgeKeptServices;
  installEach(features, (feature, name) =>
    (isInstalled(name) || feature.shouldPolyfill() ? replaceHost : keepHost)(feature, name),
  );
}
