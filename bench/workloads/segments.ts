import { ACCENTED_LATIN, inputs, sentence, word } from '../inputs.ts';
import type { Call, GrowthCase, Icu4x, Workload } from '../workload.ts';

type Granularity = Intl.SegmenterOptions['granularity'];

const SPACE = 0x20;

function countSegments(segmenter: Intl.Segmenter, text: string): number {
  let count = 0;
  for (const { segment } of segmenter.segment(text)) if (segment.charCodeAt(0) !== SPACE) count++;
  return count;
}

function segmenting(granularity: Granularity, texts: readonly string[]): Call {
  const segmenter = new Intl.Segmenter('en', { granularity });
  return (index) => countSegments(segmenter, texts[index]);
}

/** ICU4X gives the boundaries: 0 first, and -1 after the last. */
function segmentingInIcu4x(
  segmenter: Icu4x.GraphemeClusterSegmenter | Icu4x.WordSegmenter,
  texts: readonly string[],
): Call {
  return (index) => {
    const boundaries = segmenter.segment(texts[index]);
    let count = 0;
    for (let start = boundaries.next(), end = boundaries.next(); end >= 0; start = end, end = boundaries.next()) {
      if (texts[index].slice(start, end).charCodeAt(0) !== SPACE) count++;
    }
    return count;
  };
}

function segmentingRun(name: string, granularity: Granularity, start: string, repeated: string): GrowthCase {
  return {
    name,
    size: 5000,
    prepare(size) {
      const segmenter = new Intl.Segmenter('en', { granularity });
      const text = start + repeated.repeat(size);
      return () => countSegments(segmenter, text);
    },
  };
}

const makeWordPairs = (): string[] =>
  inputs((random) => random.list(2, () => word(random, ACCENTED_LATIN, 4, 7)).join(' '));
const makeSentences = (): string[] => inputs((random) => sentence(random, 12));

export const workloads: Workload[] = [
  {
    name: 'graphemes of two words',
    isCharted: true,
    prepare: () => segmenting('grapheme', makeWordPairs()),
    prepareIcu4x: (icu) => segmentingInIcu4x(new icu.GraphemeClusterSegmenter(), makeWordPairs()),
  },
  {
    name: 'words of a sentence',
    prepare: () => segmenting('word', makeSentences()),
    prepareIcu4x: (icu) => segmentingInIcu4x(icu.WordSegmenter.createDictionary(), makeSentences()),
  },
];

const FLAG = '\u{1f1e9}\u{1f1ea}';

export const growth: GrowthCase[] = [
  segmentingRun('graphemes of a run of flags', 'grapheme', '', FLAG),
  segmentingRun('words of a run of combining marks', 'word', 'a', '\u0301'),
  segmentingRun('sentences of a run of spaces after a full stop', 'sentence', 'a.', ' '),
  {
    name: 'containing, backwards over a run of flags',
    size: 2000,
    prepare(size) {
      const segmenter = new Intl.Segmenter('en');
      const text = FLAG.repeat(size);
      return () => {
        const segments = segmenter.segment(text);
        for (let index = text.length - 1; index >= 0; index -= FLAG.length) segments.containing(index);
        return segments;
      };
    },
  },
];
