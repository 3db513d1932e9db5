/** The classes of characters in the rules of packages/segmenter, and CLDR's tailorings of them. */
import { readdirSync } from 'node:fs';
import { CodePointMapData8, GraphemeClusterBreak, IndicConjunctBreak, SentenceBreak, WordBreak } from 'icu';
import * as GRAPHEME_CLASSES from '../../packages/segmenter/src/classes/grapheme-classes.ts';
import * as SENTENCE_CLASSES from '../../packages/segmenter/src/classes/sentence-classes.ts';
import * as WORD_CLASSES from '../../packages/segmenter/src/classes/word-classes.ts';
import { encodeSharedMaps } from '../lib/code-point-maps.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { readText, sourcePath } from '../lib/sources.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { readBinaryProperty, readProperty } from '../lib/unicode-properties.ts';
import { dictionaryScriptOf, lineBreaks, scripts } from './segmenter/scripts.ts';

const TAILORINGS = 'cldr/3rdparty/cldr/common/segments';

const graphemeBreaks = readProperty(CodePointMapData8.createGraphemeClusterBreak(), GraphemeClusterBreak);
const wordBreaks = readProperty(CodePointMapData8.createWordBreak(), WordBreak);
const sentenceBreaks = readProperty(CodePointMapData8.createSentenceBreak(), SentenceBreak);
const conjunctBreaks = readProperty(CodePointMapData8.createIndicConjunctBreak(), IndicConjunctBreak);
const pictographs = readBinaryProperty('Extended_Pictographic');
const ideographs = readBinaryProperty('Ideographic');

function graphemeClassOf(codePoint: number): string {
  const value = graphemeBreaks[codePoint];
  const conjunct = conjunctBreaks[codePoint];
  if (value === 'Extend') return conjunct === 'None' ? 'NonJoiner' : conjunct;
  if (conjunct === 'Consonant') return conjunct;
  return pictographs.has(codePoint) ? 'Pictograph' : value;
}

function wordClassOf(codePoint: number): string {
  const value = wordBreaks[codePoint];
  if (scripts[codePoint] === 'Han') return ideographs.has(codePoint) ? 'Kanji' : 'HanSymbol';
  if (scripts[codePoint] === 'Hiragana') return 'Kanji';
  if (value === 'Extend' || value === 'Format') return 'Extend';
  if (graphemeBreaks[codePoint].startsWith('LV')) return 'HangulSyllable';
  if (lineBreaks[codePoint] === 'Complex_Context' && value !== 'Numeric') return 'ComplexLetter';
  if (pictographs.has(codePoint)) return value === 'ALetter' ? 'PictographicLetter' : 'Pictograph';
  return ideographs.has(codePoint) ? 'Ideograph' : value;
}

function sentenceClassOf(codePoint: number): string {
  const value = sentenceBreaks[codePoint];
  return value === 'Format' ? 'Extend' : value;
}

function numbered(classes: Readonly<Record<string, number>>, classOf: (codePoint: number) => string) {
  return (codePoint: number): number => {
    const name = classOf(codePoint);
    if (!(name in classes)) throw new Error(`The rules of packages/segmenter have no class ${name}. Add it to them.`);
    return classes[name];
  };
}

/** By language, the characters that CLDR adds to STerm. */
function readSentenceTerminators(): Table {
  const table: Table = {};
  for (const file of readdirSync(sourcePath(TAILORINGS))) {
    const added = /<variable id="\$STerm">\[\[\$STerm\] \[(.*?)\]\]</.exec(readText(`${TAILORINGS}/${file}`))?.[1];
    if (added) table[file.slice(0, -'.xml'.length)] = JSON.parse(`"${added.replaceAll(' ', '')}"`) as string;
  }
  return table;
}

export function slice(): SlicerOutput {
  const { runs, columns } = encodeSharedMaps([
    numbered(GRAPHEME_CLASSES, graphemeClassOf),
    numbered(WORD_CLASSES, wordClassOf),
    numbered(SENTENCE_CLASSES, sentenceClassOf),
    dictionaryScriptOf,
  ]);
  const [graphemeClasses, wordClasses, sentenceClasses, dictionaryScripts] = columns;
  const sentenceTerminators = encodeTable(readSentenceTerminators());
  return {
    embedded: {
      'break-classes': { runs, graphemeClasses, wordClasses, sentenceClasses, dictionaryScripts, sentenceTerminators },
    },
  };
}
