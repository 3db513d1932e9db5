// The services that only the later libraries of TypeScript have.
import * as own from 'intl402';

export const lists: Intl.ListFormat = new own.ListFormat('de', {} as Intl.ListFormatOptions);
export const segmenter: Intl.Segmenter = new own.Segmenter('de', {} as Intl.SegmenterOptions);
export const ownLists: own.ListFormat = new Intl.ListFormat('de', {} as own.ListFormatOptions);
export const ownSegmenter: own.Segmenter = new Intl.Segmenter('de', {} as own.SegmenterOptions);
export const numberRange: Intl.NumberRangeFormatPart[] = new own.NumberFormat().formatRangeToParts(1, 2);
export const dateRange: Intl.DateTimeRangeFormatPart[] = new own.DateTimeFormat().formatRangeToParts(1, 2);
export const constructors: Pick<typeof Intl, 'ListFormat' | 'Segmenter' | 'supportedValuesOf'> = own;
