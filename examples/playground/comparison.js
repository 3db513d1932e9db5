/** Shows this package's result beside the browser's, with any difference that the eye cannot see. */
import { element } from './dom.js';

/** Every space but the plain one, and the marks of direction and joining. */
const INVISIBLE = /((?! )[\p{Zs}\p{Cf}])/u;

const NAMES = {
  ' ': 'a plain space',
  '\u00a0': 'a no-break space',
  '\u061c': 'an Arabic letter mark',
  '\u2009': 'a thin space',
  '\u200e': 'a left-to-right mark',
  '\u200f': 'a right-to-left mark',
  '\u202f': 'a narrow no-break space',
};

const codeOf = (character) => `U+${character.codePointAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/** The text, with a label on each invisible character. The labels are not part of what is selected or copied. */
export function reveal(text) {
  return text.split(INVISIBLE).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const label = element('span', { className: 'invisible', title: NAMES[piece] ?? '' }, piece);
    label.dataset.code = codeOf(piece);
    return label;
  });
}

/** What is between each two visible characters. */
const listGaps = (text) => text.split(/[^\p{Zs}\p{Cf}]/u);

const visibleOf = (text) => text.replace(/[\p{Zs}\p{Cf}]/gu, '');

function describeGap(gap) {
  const names = Array.from(gap, (character) => `${NAMES[character] ?? 'the character'} (${codeOf(character)})`);
  return names.join(' and ') || 'nothing';
}

function explain(ours, theirs) {
  if (visibleOf(ours) !== visibleOf(theirs)) return [];
  const [ourGaps, theirGaps] = [listGaps(ours), listGaps(theirs)];
  const at = ourGaps.findIndex((gap, index) => gap !== theirGaps[index]);
  const sentence = `This browser has ${describeGap(theirGaps[at])} where intl402 has ${describeGap(ourGaps[at])}.`;
  return [element('small', { className: 'explanation' }, sentence)];
}

function judge(ours, theirs) {
  if (!theirs) return 'absent';
  // Two errors agree, however they are worded.
  return ours.text === theirs.text ? 'same' : 'different';
}

/** Two elements named `name`, for two results of `runTrial`. */
export function compare(name, locale, ours, theirs) {
  const verdict = judge(ours, theirs);
  const textsDiffer = verdict === 'different' && !ours.error && !theirs.error;
  const show = (result) => {
    if (!result) return 'not available';
    if (result.error) return element('span', { className: 'error' }, result.error);
    return element('bdi', { lang: locale }, ...(textsDiffer ? reveal(result.text) : [result.text]));
  };
  const explanation = textsDiffer ? explain(ours.text, theirs.text) : [];
  return [
    element(name, { className: 'ours' }, show(ours)),
    element(name, { className: `theirs ${verdict}` }, show(theirs), ...explanation),
  ];
}
