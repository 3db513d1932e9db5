/** The forced installer, which carries nothing that judges the host or borrows from it. */
import { announceChange } from '../data/changes.ts';
import { lenders } from '../data/registry.ts';
import { restoreFastProperties } from '../es5/fast-prototype.ts';
import { append, indexOf } from '../es5/lists.ts';
import { getCanonicalLocales } from '../locales/locale-list.ts';
import type { Feature } from './feature.ts';
import { replaceMember, reportBlocked } from './replace.ts';

/** Calls `installMember` for each member of `features` and of their prerequisites, which come first. */
export function installEach(
  features: readonly Feature[],
  installMember: (feature: Feature, name: string) => void,
): void {
  const done: Feature[] = [];
  function visit(list: readonly Feature[]): void {
    for (const feature of list) {
      if (indexOf(done, feature) >= 0) continue;
      append(done, feature);
      visit(feature.prerequisites);
      for (const name of Object.keys(feature.members)) installMember(feature, name);
    }
  }
  visit(features);
  announceChange();
  reportBlocked();
  restoreFastProperties(String.prototype);
  restoreFastProperties(Number.prototype);
}

export function installForced(features: readonly Feature[]): void {
  replaceMember('getCanonicalLocales', getCanonicalLocales, undefined);
  installEach(features, (feature, name) => {
    replaceMember(name, feature.members[name], feature.installMethods);
    delete lenders[name];
  });
}
