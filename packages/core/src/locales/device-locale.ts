/** The locale that the user has given the device, which may change while the app runs. */
import { announceDefault } from '../data/changes.ts';
import { localeDefaults, registry } from '../data/registry.ts';
import { globalObject } from '../es5/global-object.ts';
import type { Dictionary } from '../es5/records.ts';
import { formatLanguageId, requireLanguageTag } from './language-tag.ts';
import { tagFromLocaleName } from './locale-names.ts';

/** How long, in milliseconds, a change may go unnoticed. Asking a phone's Intl is slow. */
const LAG = 800;

/** The keys of a default locale that count: calendar, collation, clock and digits. */
const PREFERENCE_KEYS = ['ca', 'co', 'hc', 'nu'];

const { now } = Date;

let deviceName: unknown;
let deviceLocale: string | undefined;
let readAt = 0;

/** The canonical `tag` without any extension but those keywords. */
export function keepPreferences(tag: string): string {
  const { id, keywords } = requireLanguageTag(tag);
  let extension = '';
  for (const key of PREFERENCE_KEYS) {
    if (keywords[key]) extension += `-${key}-${keywords[key]}`;
  }
  return formatLanguageId(id) + (extension && `-u${extension}`);
}

function readDeviceName(): unknown {
  const HostFormat = registry.host.NumberFormat as (new () => Intl.NumberFormat) | undefined;
  const environment = (globalObject.process as { env?: Dictionary<string> } | undefined)?.env;
  try {
    if (HostFormat) return new HostFormat().resolvedOptions().locale;
    const language = (globalObject.navigator as { language?: unknown } | undefined)?.language;
    return language || environment?.LC_ALL || environment?.LC_MESSAGES || environment?.LANG;
  } catch {
    // A half-built Intl, or an environment that may not be read: the device tells no locale.
    return undefined;
  }
}

/** The device's locale with its preferences, or "". While the app has set a default, a change is not looked for. */
export function getDeviceLocale(): string {
  const time = now();
  const known = deviceLocale;
  if (known !== undefined && (localeDefaults.chosen || (time >= readAt && time < readAt + LAG))) return known;
  readAt = time;
  const name = readDeviceName();
  if (known !== undefined && name === deviceName) return known;
  deviceName = name;
  const tag = typeof name === 'string' && tagFromLocaleName(name);
  deviceLocale = tag && tag !== 'und' ? keepPreferences(tag) : '';
  if (known !== undefined) announceDefault();
  return deviceLocale;
}

/** Looks for a change of the device's locale, if anything can depend on it: that is, once it has been read. */
export function noticeDeviceChange(): void {
  if (deviceLocale !== undefined) getDeviceLocale();
}
