/** `intl402 slice`: data files to host, and loaders that let a bundler find them. */
import { join } from 'node:path';
import { sliceName, type Slice } from '../../../core/src/data/slice.ts';
import { LOCALE_FILES, MANIFEST } from '../../../core/src/loading/manifest.ts';
import type { Flags } from '../arguments.ts';
import { writeFactsInto } from '../defining/hosted-facts.ts';
import type { Installation } from '../installation.ts';
import { writeAtomically } from '../output.ts';
import { select } from '../selection.ts';
import { dataParts, formatSizes } from '../sizes.ts';
import type { SliceReader } from '../slices.ts';
import { listLastRun, removeDataFiles } from './last-run.ts';
import { printLoaders } from './loaders.ts';
import { groupByLocale } from './locale-files.ts';
import { hashNotice, NOTICE, requireOwnFiles } from './own-files.ts';

/** A server can serve each zone by itself at no cost. A bundler would include them all twice. */
function listSingleZones(reader: SliceReader, slices: readonly Slice[]): Slice[] {
  if (!slices.some(({ kind, id }) => kind === 'time-zones' && id === 'all')) return [];
  const ids = reader.list('time-zones').filter((id) => id !== 'all');
  return reader.withNeeds(ids.map((id) => sliceName('time-zones', id)));
}

/** Writes the folder, and returns the report of its sizes. */
export function slice(installation: Installation, flags: Flags): string {
  const { out } = flags;
  const { slices: selected, reader, definitions, notes } = select(installation.dataFolder, flags);
  const slices = definitions.entries.length > 0 ? writeFactsInto(selected, definitions.byTag, reader) : selected;
  const { manifest: contents, files: localeFiles } = groupByLocale(slices);
  const notice = installation.readText(NOTICE);
  const manifest = { ...contents, version: installation.version, notice: hashNotice(notice) };
  const hosted = [...slices, ...listSingleZones(reader, slices)];
  const texts = hosted.map((each) => JSON.stringify(each));
  // The manifest comes last, so that a folder that is being served never lists what it does not have yet.
  const files = new Map([
    ...hosted.map(({ kind, id }, index) => [`${sliceName(kind, id)}.json`, texts[index]] as const),
    ...[...localeFiles].map(([id, file]) => [`${sliceName(LOCALE_FILES, id)}.json`, JSON.stringify(file)] as const),
    [NOTICE, notice],
    ...printLoaders(slices, manifest),
    [`${MANIFEST}.json`, JSON.stringify(manifest)],
  ]);
  requireOwnFiles(out, files);
  const outdated = listLastRun(out, installation.dataFolder).filter((path) => !files.has(path));
  for (const [path, text] of files) writeAtomically(join(out, path), text);
  const removed = removeDataFiles(out, outdated);
  const sizes = formatSizes([...dataParts(hosted, texts), { label: 'total', text: texts.join('') }]);
  const removal = removed > 0 ? `, and removed ${removed} of the last run` : '';
  const summary = `Wrote ${hosted.length + localeFiles.size} data files and their loaders to ${out}${removal}`;
  return [sizes, ...notes, summary].join('\n');
}
