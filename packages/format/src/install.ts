/** `intl402/format/install`: adds String.prototype.format, with the services. */
import { connectServices } from './localized/for-locale.ts';
import { format } from './plain.ts';

declare global {
  interface String {
    /** `format` of `intl402/format`, with this string as the template. */
    format(...args: unknown[]): string;
  }
}

const { concat, slice } = Array.prototype;

function formatThis(this: unknown): string {
  const template = this instanceof String ? this.valueOf() : this;
  return format.apply(undefined, concat.call([template], slice.call(arguments)) as [string]);
}

connectServices();
Object.defineProperty(String.prototype, 'format', { value: formatThis, writable: true, configurable: true });
