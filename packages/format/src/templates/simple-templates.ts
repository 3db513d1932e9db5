/**
 * The fast path, for short templates whose fields are a number or a name with a fixed specifier. They are cut up once.
 * Plain `format` has no room for it, so it comes with the services.
 */
import { isAlphanumerics, isDigits } from '../../../core/src/es5/ascii.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { append } from '../../../core/src/es5/lists.ts';
import type { Binding } from '../call.ts';
import { getProperty } from '../values/properties.ts';
import { formatValue } from '../values/values.ts';
import { createWriter } from '../writer.ts';
import { render } from './render.ts';

interface SimpleField {
  readonly start: number;
  /** The index among the arguments, of which the template is the first. */
  readonly place: number;
  /** The property of that argument, or "". */
  readonly key: string;
  readonly specifier: string;
  readonly textAfter: string;
}

interface SimpleTemplate {
  readonly textBefore: string;
  readonly fields: readonly SimpleField[];
  readonly lastPlace: number;
}

type Renderer = (binding: Binding, args: IArguments, source: string) => string;

const MAX_LENGTH = 1000;

const renderers = createCache<Renderer | false>(512);

function namesChoice(specifier: string): boolean {
  return specifier.indexOf('plural') >= 0 || specifier.indexOf('ordinal') >= 0 || specifier.indexOf('select') >= 0;
}

/** False unless the template is simple. */
function cutTemplate(source: string): SimpleTemplate | false {
  const pieces = source.split('{');
  if (pieces[0].indexOf('}') >= 0) return false;
  const fields: SimpleField[] = [];
  let lastPlace = 0;
  for (let index = 1, start = pieces[0].length; index < pieces.length; start += pieces[index++].length + 1) {
    const halves = pieces[index].split('}');
    const name = halves[0].split(':')[0];
    const specifier = halves[0].slice(name.length + 1);
    if (halves.length !== 2 || !isAlphanumerics(name, 1, MAX_LENGTH) || namesChoice(specifier)) return false;
    const isNumbered = isDigits(name, 1, MAX_LENGTH);
    const place = isNumbered ? +name + 1 : 1;
    append(fields, { start, place, key: isNumbered ? '' : name, specifier, textAfter: halves[1] });
    lastPlace = Math.max(lastPlace, place);
  }
  return { textBefore: pieces[0], fields, lastPlace };
}

function renderSimple(template: SimpleTemplate, binding: Binding, args: IArguments, source: string): string {
  if (template.lastPlace >= args.length) return render(binding, args, source);
  const call = { binding, args, source, values: undefined, position: 0, start: 0, depth: 0, taken: 0, numbered: 0 };
  const write = createWriter();
  let result = write(template.textBefore);
  for (const { start, place, key, specifier, textAfter } of template.fields) {
    call.start = start;
    const value: unknown = key ? getProperty(call, args[place], key) : args[place];
    const text = formatValue(call, value, specifier);
    write(binding.escape ? binding.escape(text, specifier ? undefined : value) : text);
    result = write(textAfter);
  }
  return result;
}

/** For a simple template, a function that gives what `render` gives. */
export function findRenderer(source: string): Renderer | false {
  if (source.length > MAX_LENGTH) return false;
  return renderers.get(source) ?? renderers.set(source, compile(source));
}

function compile(source: string): Renderer | false {
  const template = cutTemplate(source);
  return template && ((binding, args) => renderSimple(template, binding, args, source));
}
