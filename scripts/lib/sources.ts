/** Reading the npm packages that the data comes from. */
import { readFileSync } from 'node:fs';
import { inRoot } from './paths.ts';

/** Source JSON, which has no schema; a slicer that misreads it fails the build or the parity run. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type Json = any;

/** `file` starts with a package's name. */
export function sourcePath(file: string): string {
  return inRoot('node_modules', file);
}

export function readText(file: string): string {
  return readFileSync(sourcePath(file), 'utf8');
}

export function readJson(file: string): Json {
  return JSON.parse(readText(file));
}

/** The body of a file in cldr-core/supplemental. */
export function readSupplemental(name: string): Json {
  return readJson(`cldr-core/supplemental/${name}.json`).supplemental;
}

/** The body of a locale's file, with inherited values filled in: `readMain('numbers', 'de', 'currencies')`. */
export function readMain(topic: string, locale: string, name: string): Json {
  return readJson(`cldr-${topic}-full/main/${locale}/${name}.json`).main[locale];
}

/** The text of a locale's file in CLDR's XML, which holds only what the locale itself states. */
export function readMainXml(locale: string): string {
  const name = locale.replace(/^und$/, 'root').replace(/-[a-z]{5,}$/, (variant) => variant.toUpperCase());
  return readText(`cldr/3rdparty/cldr/common/main/${name.replaceAll('-', '_')}.xml`);
}

/** `Object.entries`, for source JSON that may be absent. */
export function entriesOf<Value = Json>(object: Json): [string, Value][] {
  return Object.entries<Value>(object ?? {});
}
