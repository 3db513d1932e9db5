/** `intl402/global` for TypeScript 5, whose library lacks DurationFormat. The names are those of later versions. */
import type * as own from '../src/index.ts';
import './global-members.js';

declare global {
  namespace Intl {
    type DurationFormatLocaleMatcher = 'lookup' | 'best fit';
    type DurationFormatStyle = own.DurationFormatStyle;
    type DurationFormatDisplayOption = own.DurationFormatDisplay;
    type DurationFormatUnit = `${own.DurationFormatUnit}s`;
    type DurationFormatUnitSingular = own.DurationFormatUnit;
    type DurationFormatPart = own.DurationFormatPart;

    interface DurationFormatOptions extends own.DurationFormatOptions {}
    interface ResolvedDurationFormatOptions extends own.ResolvedDurationFormatOptions {}

    interface DurationFormat {
      resolvedOptions(): ResolvedDurationFormatOptions;
    }

    const DurationFormat: {
      new (locales?: LocalesArgument, options?: DurationFormatOptions): DurationFormat;
      readonly prototype: DurationFormat;
      supportedLocalesOf: own.DurationFormatConstructor['supportedLocalesOf'];
    };
  }
}
