/** Small apps, as their imports; scripts, as their features; and the peers that have the same job. */
import { buildSync } from 'esbuild';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';

interface Sized {
  readonly title: string;
  /** The gzipped bytes that it may take over the baseline release. */
  readonly mayGrowBy?: number;
}

/** For `intl402 bundle --locales en`, prerequisites included. */
export interface Script extends Sized {
  readonly features: string;
}

export interface App extends Sized {
  /** Set where the baseline release lacks its imports. */
  readonly isNew?: true;
  readonly imports: readonly string[];
  /** A module whose exports it uses. */
  readonly uses?: string;
  /** Whether it is bundled as Metro does it: as CommonJS, with nothing shaken out. */
  readonly isUnshaken?: boolean;
}

function inEnglish(service: string, entry = 'polyfill'): string[] {
  return [`intl402/${service}/${entry}`, `intl402/${service}/locale-data/en`];
}

const ONE_SERVICE = { mayGrowBy: 1000 };
const WITH_DATES = { mayGrowBy: 3000 };

export const ALL_DATA: App = { title: '`all-data` alone', imports: ['intl402/all-data'] };

export const MATCH_LOCALE: App = { title: '`matchLocale`', imports: [], uses: 'intl402/match-locale', isNew: true };

export const APPS: readonly App[] = [
  {
    title: 'PluralRules, all locales',
    imports: ['intl402/plural-rules/polyfill', 'intl402/plural-rules/locale-data/all'],
    ...ONE_SERVICE,
  },
  {
    title: 'PluralRules and helpers, unshaken CommonJS',
    imports: [...inEnglish('plural-rules'), 'intl402/helpers'],
    isUnshaken: true,
    ...ONE_SERVICE,
  },
  { title: 'ListFormat', imports: inEnglish('list-format'), ...ONE_SERVICE },
  { title: 'ListFormat, forced', imports: inEnglish('list-format', 'polyfill-force'), ...ONE_SERVICE },
  { title: 'NumberFormat', imports: inEnglish('number-format'), ...ONE_SERVICE },
  { title: 'RelativeTimeFormat', imports: inEnglish('relative-time-format'), ...ONE_SERVICE },
  {
    title: 'RelativeTimeFormat, not installed',
    imports: ['intl402/relative-time-format/locale-data/en'],
    uses: 'intl402/relative-time-format',
    ...ONE_SERVICE,
  },
  { title: 'DateTimeFormat, no zones', imports: inEnglish('date-time-format'), ...WITH_DATES },
  { title: 'Collator', imports: inEnglish('collator'), ...ONE_SERVICE },
  { title: 'Segmenter', imports: ['intl402/segmenter/polyfill'], ...ONE_SERVICE },
  MATCH_LOCALE,
  { title: '`defineLocale`', imports: [], uses: 'intl402/define-locale', isNew: true },
  ALL_DATA,
];

export const ALL_BUT_COLLATOR =
  'Locale,PluralRules,NumberFormat,DateTimeFormat,ListFormat,RelativeTimeFormat,DisplayNames,DurationFormat,Segmenter';

export const SCRIPTS: readonly Script[] = [
  { title: 'Script: PluralRules', features: 'PluralRules', ...ONE_SERVICE },
  { title: 'Script: NumberFormat', features: 'NumberFormat', ...ONE_SERVICE },
  { title: 'Script: DateTimeFormat, all zones', features: 'DateTimeFormat', ...WITH_DATES },
  { title: 'Script: Collator', features: 'Collator', ...ONE_SERVICE },
  { title: 'Script: all constructors but Collator', features: ALL_BUT_COLLATOR },
];

export const PEER_APPS: readonly App[] = [
  { title: 'Peer: `intl-pluralrules`', imports: ['intl-pluralrules'] },
  { title: 'Peer: `unicode-segmenter`', imports: ['unicode-segmenter/intl-polyfill'] },
];

export function writeRequires({ imports, uses }: App): string {
  return imports
    .concat(uses ?? [])
    .map((path) => `require('${path}');`)
    .join('\n');
}

function writeImports({ imports, uses }: App): string {
  return imports.map((path) => `import '${path}';`).join('\n') + (uses ? `export * from '${uses}';` : '');
}

/** Minified. From the root, the package's own name resolves through its `exports`, as it does when installed. */
export function bundleApp(app: App, root = ROOT): Uint8Array {
  const contents = app.isUnshaken ? writeRequires(app) : writeImports(app);
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    nodePaths: [inRoot('bench/node_modules')],
    tsconfigRaw: {},
    bundle: true,
    treeShaking: !app.isUnshaken,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  return outputFiles[0].contents;
}
