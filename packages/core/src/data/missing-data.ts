/** Reports of data that exists but has not been loaded. */
import { describe } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { append } from '../es5/lists.ts';
import { defineHidden } from '../es5/records.ts';
import { collector, registry, reports } from './registry.ts';
import type { Gap, GapKind, MissingData, MissingDataHandler } from './shared-types.ts';

/** Beyond this many services, an app is better off with the one import that serves them all. */
const FEW_SERVICES = 4;

export const NO_GAPS: readonly Gap[] = [];

/** Sends the reports to `handler` instead of `console.warn`; without a handler, to the console again. */
export function onMissingData(handler?: MissingDataHandler | null): void {
  if (handler !== undefined && handler !== null && typeof handler !== 'function') {
    throw new TypeError(`onMissingData takes a function, not ${describe(handler)}`);
  }
  reports.handler = handler ?? undefined;
}

/** Hands a report to the handler, unless one with its key has been. */
export function deliver(report: MissingData, key = report.importPath): void {
  if (reports.reported[key]) return;
  reports.reported[key] = true;
  defineHidden(report, 'toString', () => report.message);
  if (reports.handler) reports.handler(report);
  else (globalObject.console as { warn?: (message: string) => void } | undefined)?.warn?.(report.message);
}

/** Reports once per import. The id must come from a list in the data, never straight from the caller. */
export function reportMissingData(kind: GapKind, id: string, service: string, cure?: string): void {
  if (collector.gaps) {
    if (collector.gaps === NO_GAPS) collector.gaps = [];
    append(collector.gaps as Gap[], { kind, id, service, cure });
  } else if (id) {
    const plural = kind === 'dictionary' ? 'dictionaries' : `${kind}s`;
    const forAll = cure || `${kind === 'locale' ? 'locale-data' : plural}/${id}`;
    const isNarrow = kind === 'locale' && Object.keys(registry.services).length <= FEW_SERVICES;
    const importPath = `intl402/${isNarrow ? `${registry.services[service]!.kind}/` : ''}${forAll}`;
    const flag = `--${plural} ${id}`;
    // A zone that cannot be named is among all of them.
    const message =
      `intl402: ${service} has no data for the ${kind}${id === 'all' ? '' : ` "${id}"`} and falls back. ` +
      `Import "${importPath}"${isNarrow ? ` (for all services, "intl402/${forAll}")` : ''}, or bundle with ${flag}.`;
    deliver({ kind, id, service, importPath, flag, message }, cure && cure + id);
  }
}

/** Tells whether the handler loaded anything, in which case the caller starts again. */
export function reportGaps(gaps: readonly Gap[]): boolean {
  const { revision } = registry;
  for (const { kind, id, service, cure } of gaps) reportMissingData(kind, id, service, cure);
  return revision !== registry.revision;
}

/** Runs `action`, and gives the gaps that it met in place of reporting them. */
export function collectGaps(action: () => void): readonly Gap[] {
  const outer = collector.gaps;
  collector.gaps = NO_GAPS;
  try {
    action();
    return collector.gaps;
  } finally {
    collector.gaps = outer;
  }
}
