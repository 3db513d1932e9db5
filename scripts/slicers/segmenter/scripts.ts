/** Which characters each dictionary divides. */
import { CodePointMapData16, CodePointMapData8, LineBreak, Script } from 'icu';
import * as DICTIONARY_SCRIPTS from '../../../packages/segmenter/src/classes/dictionary-scripts.ts';
import { readProperty } from '../../lib/unicode-properties.ts';

export const scripts = readProperty(CodePointMapData16.createScript(), Script);
export const lineBreaks = readProperty(CodePointMapData8.createLineBreak(), LineBreak);

const NUMBERS: Readonly<Record<string, number | undefined>> = DICTIONARY_SCRIPTS;

/** The prolonged sound marks and the half-width voicing marks, which both kinds of kana share. */
const KANA_MARKS = [0x30fc, 0xff70, 0xff9e, 0xff9f];

export function dictionaryScriptOf(codePoint: number): number {
  const script = scripts[codePoint];
  if (script === 'Han' || script === 'Hiragana' || script === 'Katakana' || KANA_MARKS.includes(codePoint)) {
    return DICTIONARY_SCRIPTS.Han;
  }
  const number = lineBreaks[codePoint] === 'Complex_Context' ? NUMBERS[script] : undefined;
  return number ?? DICTIONARY_SCRIPTS.None;
}
