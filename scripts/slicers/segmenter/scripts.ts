/** Which characters each dictionary divides. */
import { CodePointMapData16, CodePointMapData8, LineBreak, Script } from 'icu';
import { DICTIONARY_SCRIPTS } from '../../../packages/segmenter/src/classes.ts';
import { readProperty } from '../../lib/unicode-properties.ts';

export const scripts = readProperty(CodePointMapData16.createScript(), Script);
export const lineBreaks = readProperty(CodePointMapData8.createLineBreak(), LineBreak);

/** The prolonged sound marks and the half-width voicing marks, which both kinds of kana share. */
const KANA_MARKS = [0x30fc, 0xff70, 0xff9e, 0xff9f];

export function dictionaryScriptOf(codePoint: number): number {
  const script = scripts[codePoint];
  if (script === 'Han' || script === 'Hiragana' || script === 'Katakana' || KANA_MARKS.includes(codePoint)) {
    return DICTIONARY_SCRIPTS.Han;
  }
  const hasDictionary = lineBreaks[codePoint] === 'Complex_Context' && script in DICTIONARY_SCRIPTS;
  return DICTIONARY_SCRIPTS[hasDictionary ? (script as keyof typeof DICTIONARY_SCRIPTS) : 'None'];
}
