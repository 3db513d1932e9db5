/** `intl402/format/install`: adds String.prototype.format, with the services. */
import { append } from '../../core/src/es5/lists.ts';
import { defineHidden } from '../../core/src/es5/records.ts';
import { canDefine, reportBlocked } from '../../core/src/host/replace.ts';
import { connectServices } from './localized/for-locale.ts';
import { format } from './plain.ts';

declare global {
  interface String {
    /** `format` of `intl402/format`, with this string as the template. */
    format(...args: unknown[]): string;
  }
}

function formatThis(this: unknown): string {
  const template = this instanceof String ? this.valueOf() : this;
  const args: unknown[] = [template];
  for (let index = 0; index < arguments.length; index++) append(args, arguments[index]);
  return format.apply(undefined, args as [string]);
}

connectServices();
if (canDefine(String.prototype, 'format')) defineHidden(String.prototype, 'format', formatThis);
else reportBlocked(['String.prototype.format']);
