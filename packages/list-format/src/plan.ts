/** A ListFormat template set, with the patterns already taken apart. */
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { findContextualForm, type ContextualForm } from './contextual.ts';
import { TEMPLATE_SEPARATOR } from './encoding.ts';
import type { ListFormatStyle, ListFormatType } from './types.ts';

/** The pattern that takes the last element: `{0}infix{1}suffix`. */
export interface Ending {
  readonly infix: string;
  readonly suffix: string;
  readonly contextual: ContextualForm | undefined;
}

export interface ListPlan {
  /** What follows the first of three or more elements. */
  readonly start: string;
  readonly middle: string;
  readonly end: Ending;
  readonly pair: Ending;
}

function compileEnding(data: LocaleData, infix: string, suffix: string): Ending {
  return { infix, suffix, contextual: findContextualForm(data.id, infix) };
}

export function compileListPlan(data: LocaleData, type: ListFormatType, style: ListFormatStyle): ListPlan {
  const encoded = lookUp(data, 'templates', `${type}-${style}`)!;
  const [start, middle, end, pair, endSuffix, pairSuffix] = encoded.split(TEMPLATE_SEPARATOR);
  return { start, middle, end: compileEnding(data, end, endSuffix), pair: compileEnding(data, pair, pairSuffix) };
}
