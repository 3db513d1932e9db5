/** Reports of data that exists but has not been loaded. */
import { describe } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { createDictionary, defineHidden } from '../es5/records.ts';
import { registry, sharedState } from './registry.ts';

export type MissingDataKind = 'locale' | 'calendar' | 'collation' | 'dictionary' | 'time-zone';

export interface MissingData {
  readonly kind: MissingDataKind;
  /** Such as "fr-CA" or "hebrew". */
  readonly id: string;
  /** The constructor that needed it. */
  readonly service: string;
  /** The import that brings it. */
  readonly importPath: string;
  /** The flag of `intl402 bundle` that brings it. */
  readonly flag: string;
  readonly message: string;
}

export type MissingDataHandler = (report: MissingData) => void;

/** The folder to import from, and the flag. */
const CURES = {
  locale: ['locale-data', 'locales'],
  calendar: ['calendars', 'calendars'],
  collation: ['collations', 'collations'],
  dictionary: ['dictionaries', 'dictionaries'],
  'time-zone': ['time-zones', 'time-zones'],
} as const;

const state = sharedState('missing-data', {
  handler: undefined as MissingDataHandler | undefined,
  reported: createDictionary<boolean>(),
  isMuted: false,
  hasMuted: false,
});

function warn(report: MissingData): void {
  const console = globalObject.console as { warn?: (message: string) => void } | undefined;
  console?.warn?.(report.message);
}

/** Sends the reports to `handler` instead of `console.warn`; without a handler, to the console again. */
export function onMissingData(handler?: MissingDataHandler | null): void {
  if (handler !== undefined && handler !== null && typeof handler !== 'function') {
    throw new TypeError(`onMissingData takes a function, not ${describe(handler)}`);
  }
  state.handler = handler ?? undefined;
}

/** Reports once per kind and id. The id must come from a list in the data, never straight from the caller. */
export function reportMissingData(kind: MissingDataKind, id: string, service: string): void {
  const importPath = `intl402/${CURES[kind][0]}/${id}`;
  if (state.reported[importPath]) return;
  if (state.isMuted) {
    // The caller is about to cache its fallback, which would keep the report from whoever asks next.
    state.hasMuted = true;
    return;
  }
  state.reported[importPath] = true;
  const flag = `--${CURES[kind][1]} ${id}`;
  const message =
    `intl402: ${service} has no data for the ${kind} "${id}" and falls back. ` +
    `Import "${importPath}", or bundle with ${flag}.`;
  const report: MissingData = { kind, id, service, importPath, flag, message };
  defineHidden(report, 'toString', () => message);
  (state.handler ?? warn)(report);
}

/** Runs `action` and reports nothing that it misses. */
export function withoutReports<Result>(action: () => Result): Result {
  const wasMuted = state.isMuted;
  state.isMuted = true;
  try {
    return action();
  } finally {
    state.isMuted = wasMuted;
    if (state.hasMuted) registry.revision++;
    state.hasMuted = false;
  }
}
