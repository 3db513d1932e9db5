/** Putting a member on the global Intl together with its methods: all of them, or on a frozen host none. */
import { deliver } from '../data/missing-data.ts';
import { registry } from '../data/registry.ts';
import { defineMethod, defineToStringTag } from '../es5/builtins.ts';
import { isObject } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { append, join } from '../es5/lists.ts';
import { defineHidden } from '../es5/records.ts';
import { isInstalled } from './probe.ts';

const blockedMembers: string[] = [];

export function canDefine(target: object, key: string): boolean {
  return Object.getOwnPropertyDescriptor(target, key)?.configurable ?? Object.isExtensible(target);
}

/** The first copy of the code to be installed stays, so that the objects made with it remain instances. */
export function replaceMember(
  name: string,
  member: unknown,
  installMethods: ((define: typeof defineMethod) => void) | undefined,
): boolean {
  if (isInstalled(name)) return false;
  const existing = globalObject.Intl;
  const intl = isObject(existing) ? existing : {};
  let isOpen = intl === existing ? canDefine(intl, name) : canDefine(globalObject, 'Intl');
  installMethods?.((target, key) => (isOpen &&= canDefine(target, key)));
  if (!isOpen) {
    append(blockedMembers, name);
    return false;
  }
  if (intl !== existing) {
    defineToStringTag(intl, 'Intl');
    defineHidden(globalObject, 'Intl', intl);
  }
  defineHidden(intl, name, member);
  registry.installed[name] = member;
  installMethods?.(defineMethod);
  return true;
}

/** Reports, once, what could not be installed. */
export function reportBlocked(blocked = blockedMembers): void {
  if (blocked.length === 0) return;
  const id = join(blocked, ', ');
  const message =
    `intl402: cannot install ${id}, as built-ins are frozen. ` +
    'Import the polyfill and its data before they are, or use what the package exports.';
  deliver({ kind: 'install', id, service: blocked[0], importPath: 'intl402', flag: '', message });
  blocked.length = 0;
}
