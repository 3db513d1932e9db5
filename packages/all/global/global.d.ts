/** `intl402/global` for TypeScript 6 and later, whose library has DurationFormat. */
/// <reference lib="es2025.intl" />
import './global-members.js';
