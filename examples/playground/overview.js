/** The table of examples. */
import { compare } from './comparison.js';
import { element, find } from './dom.js';
import { EXAMPLES } from './examples.js';
import { native } from './native.js';
import { runTrial } from './trial.js';

/** `settings` are the locale, zone and calendar. `edit` is called with an example whose name is clicked. */
export function showExamples(settings, edit) {
  const rows = EXAMPLES.map((example) => {
    const trial = { ...settings, ...example };
    const button = element('button', { type: 'button', onclick: () => edit(example) }, example.service);
    const cells = compare('td', settings.locale, runTrial(globalThis.intl402, trial), runTrial(native, trial));
    return element('tr', {}, element('th', { scope: 'row' }, button, element('small', {}, example.detail)), ...cells);
  });
  find('#examples').replaceChildren(...rows);
}
