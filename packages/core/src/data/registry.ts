/**
 * All that copies of the code share: the ESM build, the CommonJS build, bundled scripts, and other releases of each.
 * A realm has one registry for each format of the data.
 *
 * Released code reads and writes these very shapes. So a member is never renamed, removed or given another meaning.
 * To add one, raise `SHARED_VERSION`, and let `upgrade` give it to a registry that older code has made.
 */
import { isObject } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { createDictionary, defineValue, defineWith, hasOwn, type Dictionary } from '../es5/records.ts';
import { createSlotStore } from '../es5/slots.ts';
import type {
  DataSourceState,
  Definitions,
  Gap,
  HostService,
  KnownLocale,
  MissingDataHandler,
  Pack,
} from './shared-types.ts';
import { FORMAT_VERSION, type Slice } from './slice.ts';

/** The releases before 0.2.0 recorded none. */
const SHARED_VERSION = 1;

export interface Registry {
  /** The `SHARED_VERSION` of the newest copy that has opened it. */
  readonly version: number;
  /** By `sliceName`: those that were imported, loaded or read. Only available.ts changes it. */
  readonly slices: Dictionary<Slice>;
  /** The id of the first slice that was imported by name or loaded, by kind. */
  readonly firstLoaded: Dictionary<string>;
  /** Grows with every change that can alter a result. Only changes.ts changes it. */
  revision: number;
  /** How many of those were changes of a default. The others empty the caches. */
  defaultChanges: number;
  /**
   * The kinds of service for which the app has set what no host can honour. "*" stands for all of them. A `sliceName`
   * stands for a locale with facts of the app's own: the service offers it, and no host lends it.
   */
  readonly overridden: Dictionary<boolean>;
  /** The members of the host's Intl, from before anything was installed. */
  readonly host: Dictionary<unknown>;
  /** What the installer has put on Intl, by name. */
  readonly installed: Dictionary<unknown>;
  /** The services whose code is loaded, by the name of their constructor. */
  readonly services: Dictionary<{
    readonly kind: string;
    readonly needsNoSlices: boolean;
    /** Absent for a service of the first release, which cannot read packs. */
    readonly lacks?: (id: string) => boolean;
  }>;
  /** This package's constructors that are loaded, by name: the first copy of each. */
  readonly constructors: Dictionary<unknown>;
  /** What to call after a change, by owner. Older installers judge the slices that were `added`, and no others. */
  readonly listeners: Dictionary<(added: readonly Slice[]) => void>;
  /** The parts below, by name. Each is made by the first copy that uses it, so an app carries only its own. */
  readonly state: Dictionary<object>;
}

function captureHost(): Dictionary<unknown> {
  const host = createDictionary<unknown>();
  const intl = globalObject.Intl;
  if (isObject(intl)) {
    for (const name of Object.getOwnPropertyNames(intl)) host[name] = (intl as Dictionary<unknown>)[name];
  }
  return host;
}

function upgrade(older: object): Registry {
  if (!hasOwn(older, 'version')) {
    defineValue(older, 'version', SHARED_VERSION);
    defineValue(older, 'defaultChanges', 0);
    defineValue(older, 'overridden', createDictionary());
  }
  return older as Registry;
}

function openRegistry(): Registry {
  const name = `__intl402_registry_${FORMAT_VERSION}`;
  const key = typeof Symbol === 'function' && Symbol.for ? Symbol.for(name) : name;
  const existing = globalObject[key] as object | undefined;
  const opened = existing || {
    slices: createDictionary(),
    firstLoaded: createDictionary(),
    revision: 0,
    host: captureHost(),
    installed: createDictionary(),
    services: createDictionary(),
    constructors: createDictionary(),
    listeners: createDictionary(),
    state: createDictionary(),
  };
  if (!existing && Object.isExtensible(globalObject)) defineWith(globalObject, key, opened, 0);
  return upgrade(opened);
}

export const registry = openRegistry();

/** `initial`, unless another copy of the code came first. */
function sharedState<State extends object>(name: string, initial: State): State {
  return (registry.state[name] ||= initial) as State;
}

/**
 * The ways to a slice that is not in the registry, by `sliceName`. Each function is put here by the code that brings
 * such slices, so an app without any does not carry it. Ask available.ts rather than these.
 */
export const supply = /* @__PURE__ */ sharedState('supply', {
  isPacked: undefined as ((name: string) => boolean) | undefined,
  unpack: undefined as ((name: string) => Slice | undefined) | undefined,
  /** From a synchronous source. Throws if the file is damaged. */
  read: undefined as ((name: string) => Slice | undefined) | undefined,
  definitions: undefined as Definitions | undefined,
});

/** The locales that the app has added to CLDR's or given another parent, in its code or in a sliced folder. */
export const addedLocales = /* @__PURE__ */ sharedState('added', /* @__PURE__ */ createDictionary<KnownLocale>());

export const packs = /* @__PURE__ */ sharedState('packs', [] as Pack[]);

/** Where data is loaded from on demand. Every copy expects a `readFromFolder`, which only the code that loads has. */
export function shareDataSource(readFromFolder: DataSourceState['readFromFolder']): DataSourceState {
  return sharedState('data-source', {
    chosen: undefined,
    readFromFolder,
    isOnDisk: undefined,
    requests: createDictionary(),
  });
}

/** What the release before 0.2.0 has read from a synchronous source. Later ones put that in `slices`. */
export const readByOlderCode = /* @__PURE__ */ sharedState('read-slices', /* @__PURE__ */ createDictionary<Slice>());

export const localeDefaults = /* @__PURE__ */ sharedState('default-locale', {
  /** The base name that `setDefaultLocale` was given, or "". */
  chosen: '',
  /** That tag with its keywords. It is stale if older code has set another base name since. */
  tag: '' as string | undefined,
  /** The base name of the device's locale, for older code, which reads the device only while this is undefined. */
  host: undefined as string | undefined,
});

/** The identifier that `setDefaultTimeZone` was given, or "". */
export const defaultTimeZone = /* @__PURE__ */ sharedState('default-time-zone', { chosen: '' });

export const reports = /* @__PURE__ */ sharedState('missing-data', {
  handler: undefined as MissingDataHandler | undefined,
  reported: /* @__PURE__ */ createDictionary<boolean>(),
});

/** `gaps` is undefined unless they are being collected. */
export const collector = /* @__PURE__ */ sharedState('gaps', { gaps: undefined as readonly Gap[] | undefined });

/** The [[Locale]] slot of every Intl.Locale. */
export const localeStore = /* @__PURE__ */ sharedState(
  'locales',
  /* @__PURE__ */ createSlotStore<string>('Intl.Locale'),
);

/** The host's services that an unforced install has replaced, and that fill gaps. A forced install leaves none. */
export const lenders = /* @__PURE__ */ sharedState('lenders', /* @__PURE__ */ createDictionary<HostService>());

/** The host's services that an unforced install has kept, each with the function that judges it again. */
export const keptServices = /* @__PURE__ */ sharedState(
  'kept-services',
  /* @__PURE__ */ createDictionary<(added: readonly Slice[]) => void>(),
);

/** The global `intl402` of scripts. */
export const scriptHelpers = /* @__PURE__ */ sharedState('helpers', {});
