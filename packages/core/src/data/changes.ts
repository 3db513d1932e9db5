/** Every change that can alter a result goes through here, which tells the caches and the installer. */
import { registry } from './registry.ts';
import type { Slice } from './slice.ts';

/** For a change of the data that is available, or of what is installed. */
export function announceChange(added: readonly Slice[] = []): void {
  registry.revision++;
  for (const owner in registry.listeners) registry.listeners[owner]!(added);
}

/** For a change of the default locale or zone. Plans do not depend on those, so their caches stay. */
export function announceDefault(): void {
  registry.defaultChanges++;
  announceChange();
}

/** Records, for good, that no host's service of `kind` will do, or with "*" none at all. Announce the change next. */
export function overrideHost(kind: string): void {
  registry.overridden[kind] = true;
}
