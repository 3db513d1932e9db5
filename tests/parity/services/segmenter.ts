import { existsSync } from 'node:fs';
import { readMain, sourcePath } from '../../../scripts/lib/sources.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toSource } from '../source-text.ts';

interface Case {
  readonly locale: string;
  readonly granularity: string;
  readonly text: string;
  readonly index: number;
}

const DICTIONARY_LOCALES = ['th', 'lo', 'km', 'my', 'zh', 'zh-Hant', 'ja'];
const JOINTS = ['', '', ' ', ' ', '. ', '.', ', ', '? ', '; ', '\r\n', "'", '"', ':', '_', '-', '。', ') ', '\u200d'];
const ODD_PIECES = ['3.14', '1,000', 'e.g', 'U.S.A', '👩‍🔬', '👍🏽', '🇩🇪🇫', '#️⃣', '\u0301', '\u00ad', '\ud83d', 'ｶﾞｽ', 'ๆ'];

/** Words of the locale: its names of languages, or else the English ones. */
function namesIn(locale: string): string[] {
  const hasNames = existsSync(sourcePath(`cldr-localenames-full/main/${locale}/languages.json`));
  return Object.values(readMain('localenames', hasNames ? locale : 'en', 'languages').localeDisplayNames.languages);
}

function generatePiece(random: Random, names: readonly string[]): string {
  if (random.chance(0.15)) return random.pick(ODD_PIECES);
  if (random.chance(0.15)) return String.fromCodePoint(random.integer(0, random.pick([0x33ff, 0x1ffff])));
  return random.pick(names).slice(random.chance(0.2) ? random.integer(1, 3) : 0);
}

const segmenter: ParityService<Case> = {
  name: 'Segmenter',
  threshold: 99.5,
  generate(random, tag, locale) {
    const names = namesIn(random.chance(0.3) ? random.pick(DICTIONARY_LOCALES) : locale);
    const text = random.list(random.integer(1, 8), () => generatePiece(random, names) + random.pick(JOINTS)).join('');
    const granularity = random.pick(['grapheme', 'word', 'word', 'sentence']);
    return { locale: tag, granularity, text, index: random.integer(-1, text.length) };
  },
  calls({ locale, granularity, text, index }) {
    const segments = `${construct('Segmenter', locale, { granularity })}.segment(${toSource(text)})`;
    return [`[...${segments}]`, `${segments}.containing(${index})`];
  },
  explained: [],
  group: ({ granularity }) => granularity,
};

export default segmenter;
