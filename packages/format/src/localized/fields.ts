/** The fields that need a locale. */
import { wellKnownSymbol } from '../../../core/src/es5/conversions.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { NumberFormat } from '../../../number-format/src/index.ts';
import { checkLimit, fail, type Call } from '../call.ts';
import type { NumberOptions } from '../localizer.ts';
import { isDate } from '../text.ts';
import type { Numeric } from '../values/numbers.ts';
import { getProperty, isObject } from '../values/properties.ts';
import { formatEach, formatValue } from '../values/values.ts';
import { MAX_RESULT_LENGTH } from '../writer.ts';
import { getField, locateErrors } from './compile-field.ts';
import { isFieldName } from './field-syntax.ts';
import { createFormatterCache } from './formatter-cache.ts';
import { construct, toOwnOptions } from './services.ts';
import { formatDate } from './shortcuts.ts';

/** An iterator may never end. */
const MAX_LIST_LENGTH = 100000;

const numberFormats = /* @__PURE__ */ createFormatterCache<NumberFormat['format']>();

export function formatLocalNumber({ binding }: Call, value: Numeric, options: NumberOptions): string {
  const key = (options.signDisplay || '') + (options.maximumFractionDigits || '');
  return (
    numberFormats.get(binding, key) ??
    numberFormats.set(binding, key, construct(NumberFormat, binding, toOwnOptions(options)).format)
  )(value);
}

function openIterator(call: Call, value: unknown): Iterator<unknown> {
  const symbol = wellKnownSymbol('iterator');
  const open = symbol && isObject(value) && (value as Record<symbol, unknown>)[symbol];
  if (typeof open === 'function') return open.call(value) as Iterator<unknown>;
  return fail(
    TypeError,
    call,
    `The field needs an array or an iterable object, not ${value === null ? value : typeof value}`,
  );
}

/** The items of an array or another iterable object, each as `{}` shows it. */
function listItems(call: Call, value: unknown): string[] {
  const items: string[] = [];
  let length = 0;

  function add(item: unknown): void {
    const text = formatValue(call, item, '');
    checkLimit(call, "list's length", items.length + 1, MAX_LIST_LENGTH);
    checkLimit(call, "result's length", (length += text.length), MAX_RESULT_LENGTH);
    append(items, text);
  }

  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) add(getProperty(call, value, `${index}`));
  } else {
    const iterator = openIterator(call, value);
    for (let step = iterator.next(); !step.done; step = iterator.next()) add(step.value);
  }
  return items;
}

export function formatField(call: Call, value: unknown, specifier: string): string {
  if (isDate(value) && !isFieldName(specifier)) {
    return locateErrors(call, () => formatDate(call.binding, value, specifier));
  }
  const { kind, formatter } = getField(call, specifier);
  const format = (input: unknown): string => locateErrors(call, () => formatter.format(input as never));
  if (kind === 'duration' || (kind !== 'list' && typeof value === 'number')) return format(value);
  return kind === 'list' ? format(listItems(call, value)) : formatEach(call, value, specifier, format);
}
