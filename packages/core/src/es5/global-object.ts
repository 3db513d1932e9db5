declare const self: unknown;
declare const window: unknown;
declare const global: unknown;

function findGlobalObject(): unknown {
  if (typeof globalThis === 'object') return globalThis;
  if (typeof self === 'object') return self;
  if (typeof window === 'object') return window;
  // The script that `intl402 bundle` writes binds this name itself, for engines that have none of them.
  return global;
}

export const globalObject = findGlobalObject() as Record<PropertyKey, unknown>;
