/** Small apps, as their imports, and the peers that have the same job. */
import { buildSync } from 'esbuild';
import { inRoot, ROOT } from '../scripts/lib/paths.ts';

/** Sizes are gzipped, in units of 1,000 bytes. */
export interface Limits {
  readonly title: string;
  readonly kilobytes?: number;
  /** For a budget that is known to be missed. The size may not pass the ceiling, nor come within the budget. */
  readonly miss?: { readonly ceiling: number; readonly cause: string };
}

export interface App extends Limits {
  readonly imports: readonly string[];
  /** A module whose exports it uses. */
  readonly uses?: string;
  /** Whether it is bundled as Metro does it: as CommonJS, with nothing shaken out. */
  readonly isUnshaken?: boolean;
}

function inEnglish(service: string, entry = 'polyfill'): string[] {
  return [`intl402/${service}/${entry}`, `intl402/${service}/locale-data/en`];
}

export const FIXED_COST = "every polyfill carries CLDR's aliases and the code that borrows the host's locales";

export const APPS: readonly App[] = [
  {
    title: 'PluralRules with all locales',
    imports: ['intl402/plural-rules/polyfill', 'intl402/plural-rules/locale-data/all'],
    kilobytes: 20,
    miss: { ceiling: 23.3, cause: FIXED_COST },
  },
  {
    title: 'PluralRules with English and `intl402/helpers`, as CommonJS, unshaken',
    imports: [...inEnglish('plural-rules'), 'intl402/helpers'],
    isUnshaken: true,
    kilobytes: 26.9,
  },
  {
    title: 'ListFormat with English',
    imports: inEnglish('list-format'),
    kilobytes: 15,
    miss: { ceiling: 18.4, cause: FIXED_COST },
  },
  { title: 'ListFormat with English, forced', imports: inEnglish('list-format', 'polyfill-force') },
  {
    title: 'RelativeTimeFormat with English',
    imports: inEnglish('relative-time-format'),
    kilobytes: 27,
    miss: {
      ceiling: 38.9,
      cause: 'programs rely on these imports for a whole NumberFormat, with currencies and units',
    },
  },
  {
    title: 'RelativeTimeFormat with English, imported and not installed',
    imports: ['intl402/relative-time-format/locale-data/en'],
    uses: 'intl402/relative-time-format',
  },
  {
    title: 'Segmenter',
    imports: ['intl402/segmenter/polyfill'],
    kilobytes: 22,
    miss: { ceiling: 24.2, cause: FIXED_COST },
  },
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
export function bundleApp(app: App): Uint8Array {
  const contents = app.isUnshaken ? writeRequires(app) : writeImports(app);
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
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
