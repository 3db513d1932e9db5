/** The page's state as the query of its address, such as ?locale=da&service=ListFormat&value=a,b&type=unit. */
import { find } from './dom.js';
import { fillEditor } from './editor.js';
import { EXAMPLES, firstExampleOf } from './examples.js';

const FORMS = ['#settings', '#editor', '#filter', '#search'].map(find);

export function createLink() {
  const fields = FORMS.flatMap((form) => [...new FormData(form)]);
  const isOption = (name) => find('#options').elements.namedItem(name);
  const query = new URLSearchParams(fields.filter(([name, value]) => value !== '' || !isOption(name)));
  return new URL(`?${query}`, location.href).href;
}

/** A value that a menu does not offer is passed over. */
function fillControl(control, value) {
  if (control.type === 'checkbox') control.checked = true;
  else if (!control.options || [...control.options].some((option) => option.value === value)) control.value = value;
}

export function followLink() {
  const query = new URLSearchParams(location.search);
  const example = firstExampleOf(query.get('service')) ?? EXAMPLES[0];
  // A link with a value names all its options, so none may come from the example.
  fillEditor(query.has('value') ? { ...example, options: {} } : example);
  for (const control of FORMS.flatMap((form) => [...form.elements])) {
    if (query.has(control.name)) fillControl(control, query.get(control.name));
  }
}
