/** The form in which a service, its value and its options are edited, with its result. */
import { compare, reveal } from './comparison.js';
import { element, find } from './dom.js';
import { native } from './native.js';
import { SERVICES } from './services.js';
import { runTrial, toCode } from './trial.js';

const { service: serviceMenu, value: valueField } = find('#editor').elements;

serviceMenu.append(...Object.keys(SERVICES).map((name) => new Option(name)));

function createControl(name, choices, chosen = '') {
  const control =
    choices.length === 0
      ? element('input', { name, autocomplete: 'off', autocapitalize: 'off', spellcheck: false })
      : element('select', { name }, new Option('default', ''), ...choices.map((choice) => new Option(String(choice))));
  control.value = String(chosen);
  return element('label', {}, name, control);
}

export function fillEditor({ service, value, options }) {
  const controls = Object.entries(SERVICES[service].options).map(([name, choices]) =>
    createControl(name, choices, options[name]),
  );
  serviceMenu.value = service;
  valueField.value = value;
  find('#hint').textContent = SERVICES[service].hint;
  find('#options').replaceChildren(...controls);
}

export function readEditor() {
  const service = serviceMenu.value;
  const options = {};
  for (const { name, value } of find('#options').elements) {
    // A menu holds text, where an option may be a number or a boolean.
    const choice = SERVICES[service].options[name].find((each) => String(each) === value) ?? value.trim();
    if (choice !== '') options[name] = choice;
  }
  return { service, value: valueField.value, options };
}

function showPart({ type, value, source = 'shared', unit }) {
  const details = [type, unit, source !== 'shared' && source].filter(Boolean).join(', ');
  return element('li', {}, element('bdi', {}, ...reveal(value)), element('small', {}, details));
}

export function showResult(trial) {
  const ours = runTrial(globalThis.intl402, trial, { withParts: true });
  find('#result').replaceChildren(...compare('div', trial.locale, ours, runTrial(native, trial)));
  find('#parts').replaceChildren(...(ours.parts ?? []).map(showPart));
  find('#code').textContent = ours.error ? '' : toCode(trial);
  find('#copy-code').disabled = Boolean(ours.error);
}
