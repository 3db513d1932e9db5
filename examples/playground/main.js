import { element, find } from './dom.js';
import { fillEditor, readEditor, showResult } from './editor.js';
import { firstExampleOf } from './examples.js';
import { createLink, followLink } from './link.js';
import { showExamples } from './overview.js';
import { showCountries, showMatches } from './search.js';
import { loadData } from './trial.js';

const { intl402 } = globalThis;
const status = find('#status');

/** Safari throws if the address changes too often, as it would on each key. */
const ADDRESS_DELAY = 350;

let latestTrial;
let addressTimer;

function keepAddress() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, '', createLink()), ADDRESS_DELAY);
}

async function update() {
  const settings = Object.fromEntries(new FormData(find('#settings')));
  const trial = (latestTrial = { ...settings, ...readEditor() });
  keepAddress();
  status.textContent = 'Loading…';
  try {
    await Promise.all([loadData(trial), loadData({ ...settings, ...firstExampleOf('DateTimeFormat') })]);
    if (trial !== latestTrial) return;
    showResult(trial);
    showExamples(settings, edit);
    showCountries(settings.locale);
    showMatches(settings.locale);
    status.textContent = '';
  } catch (error) {
    if (trial === latestTrial) status.textContent = error.message;
  }
}

function edit(example) {
  fillEditor(example);
  find('[name=service]').focus();
  return update();
}

/** Only a page on HTTPS or on this machine has a clipboard. */
async function copy(what, text) {
  try {
    await navigator.clipboard.writeText(text);
    find('#copied').value = `Copied the ${what}`;
  } catch {
    prompt(`Copy the ${what}:`, text);
  }
}

// A URL would do as the source. This function also lists what is fetched.
intl402.setDataSource((path) => {
  find('#files').append(element('li', {}, path));
  return fetch(`data/${path}`);
});

for (const name of ['timeZone', 'calendar']) {
  const values = intl402.supportedValuesOf(name).filter((value) => value !== 'UTC');
  find('#settings').elements[name].append(...values.map((value) => new Option(value)));
}

document.addEventListener('submit', (event) => event.preventDefault());
document.addEventListener('input', ({ target }) => {
  if (target.name === 'service') fillEditor(firstExampleOf(target.value));
  find('#copied').value = '';
  void update();
});
find('#copy-code').addEventListener('click', () => copy('code', find('#code').textContent));
find('#copy-link').addEventListener('click', () => copy('link', createLink()));

followLink();
await update();
