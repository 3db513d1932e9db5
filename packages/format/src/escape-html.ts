import { toText } from './text.ts';
import { createWriter, MAX_RESULT_LENGTH } from './writer.ts';

const SPECIAL = '&<>"\'';
const ENTITIES = ['&amp;', '&lt;', '&gt;', '&quot;', '&#39;'];

/** Makes a value safe in HTML text and in quoted attribute values. */
export function escapeHtml(value: unknown): string {
  const text = toText(value);
  const write = createWriter('result', MAX_RESULT_LENGTH);
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const special = SPECIAL.indexOf(text.charAt(index));
    if (special < 0) continue;
    write(text.slice(copied, index) + ENTITIES[special]);
    copied = index + 1;
  }
  return write(text.slice(copied));
}
