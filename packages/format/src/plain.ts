/** `intl402/format/plain`: formatting without the services, for module loaders that do not tree-shake. */
export { createFormat, fmt, format } from './bind.ts';
export { escapeHtml } from './escape-html.ts';
export { raw } from './escaping.ts';
export type * from './types.ts';
