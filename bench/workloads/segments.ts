import { ACCENTED_LATIN, inputs, sentence, word } from '../inputs.ts';
import type { Call, GrowthCase, Workload } from '../workload.ts';

type Granularity = Intl.SegmenterOptions['granularity'];

function countSegments(segmenter: Intl.Segmenter, text: string): number {
  let count = 0;
  for (const { segment } of segmenter.segment(text)) if (segment !== ' ') count++;
  return count;
}

function segmenting(granularity: Granularity, texts: readonly string[]): Call {
  const segmenter = new Intl.Segmenter('en', { granularity });
  return (index) => countSegments(segmenter, texts[index]);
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

export const workloads: Workload[] = [
  {
    name: 'graphemes of two words',
    hasTargets: true,
    prepare() {
      const texts = inputs((random) => random.list(2, () => word(random, ACCENTED_LATIN, 4, 7)).join(' '));
      return segmenting('grapheme', texts);
    },
  },
  {
    name: 'words of a sentence',
    prepare() {
      const texts = inputs((random) => sentence(random, 12));
      return segmenting('word', texts);
    },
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
