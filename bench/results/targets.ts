/** What the project aims for, and whether a run shows it. */
import { formatTable } from '../../scripts/lib/text-tables.ts';
import { ALL_DATA, APPS, MATCH_LOCALE, SCRIPTS } from '../sizes/apps.ts';
import type { Job } from '../workload.ts';
import { BASELINE, ENGINE_TITLES, groupBy, OURS, shareOf, speedUp, type Row, type TimedEngine } from './rows.ts';

interface Bound {
  readonly text: string;
  /** Undefined for a row that lacks what it is compared with. */
  read(row: Row): number | undefined;
  /** How far `figure` is on the wrong side of the limit. */
  excess(figure: number): number;
}

interface Target {
  readonly title: string;
  readonly covers: (row: Row) => boolean;
  readonly engines: readonly (TimedEngine | undefined)[];
  readonly bound: Bound;
}

const exact = new Intl.NumberFormat('en', {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: 'morePrecision',
});

function atMost(limit: number, unit: string, read: Bound['read'] = ({ figures }) => figures[OURS]): Bound {
  return { text: `at most ${exact.format(limit)}${unit}`, read, excess: (figure) => figure - limit };
}

function asFastAs(limit: number, other: string): Bound {
  return {
    text: `${limit}× the speed of ${other}`,
    read: (row) => speedUp(row, other),
    excess: (figure) => limit - figure,
  };
}

function shareAtMost(limit: number, other: string): Bound {
  return atMost(limit, `× ${other}`, (row) => shareOf(row, other));
}

/** As fast as the baseline, as far as a run can tell. */
const HELD = asFastAs(0.95, BASELINE);

function growsAtMost(bytes: number): Bound {
  const read: Bound['read'] = ({ figures }) => (BASELINE in figures ? figures[OURS] - figures[BASELINE] : undefined);
  return atMost(bytes, ` bytes more than ${BASELINE}`, read);
}

const NODE = ['node26'] as const;
const HERMES = ['hermes-next', 'hermes'] as const;
const NODE_AND_HERMES = [...NODE, ...HERMES];
const NO_ENGINE = [undefined];

function named(name: string, engines: Target['engines'], bound: Bound): Target {
  return { title: name, covers: (each) => each.name === name, engines, bound };
}

function job(name: Job, bound: Bound): Target {
  return { title: `each row of ${name}`, covers: (each) => each.job === name, engines: NODE, bound };
}

function charted(engine: TimedEngine, bound: Bound, ...exceptions: string[]): Target {
  const covers: Target['covers'] = ({ isCharted = false, name }) => isCharted && !exceptions.includes(name);
  return { title: `each ${exceptions.length > 0 ? 'other ' : ''}charted row`, covers, engines: [engine], bound };
}

const SEARCH_TARGETS = [
  named('`includes` on 20,000 names, accented Latin', NODE, shareAtMost(1, 'the trick')),
  named('`filter` on 20,000 names, accented Latin', NODE, shareAtMost(2, 'the trick')),
  named('`findAll` in 1 MB, accented Latin', NODE, shareAtMost(1.5, 'the trick')),
  ...['`includes` on 20,000 names', '`findAll` in 1 MB'].flatMap((task) =>
    ['Cyrillic', 'Devanagari', 'Japanese'].map((script) =>
      named(`${task}, ${script}`, HERMES, shareAtMost(2, 'the trick')),
    ),
  ),
];

const TARGETS: readonly Target[] = [
  named('sort 256 accented words', NODE, asFastAs(2.5, 'native')),
  named('currency', NODE, asFastAs(3, 'native')),
  named('decimal number', NODE, asFastAs(3, 'native')),
  charted('hermes-next', asFastAs(15, 'FormatJS')),
  charted('hermes', asFastAs(12, 'FormatJS')),
  named('start-up', HERMES, asFastAs(20, 'FormatJS')),

  // A WeakMap and parsing bind these two on Node: see bench/README.md.
  named('new NumberFormat, then format', NODE, HELD),
  named('start-up', NODE, HELD),
  charted('node26', asFastAs(10, 'FormatJS'), 'new NumberFormat, then format', 'start-up'),
  charted('node26', asFastAs(1, 'native'), 'new NumberFormat, then format', 'start-up'),
  job('formatting', asFastAs(3, 'native')),
  job('constructing', asFastAs(3, 'native')),
  job('sorting', asFastAs(2.5, 'native')),

  named('format a template with a name and a plural', NODE_AND_HERMES, asFastAs(2, 'intl-messageformat')),
  named('format a plain template', NODE_AND_HERMES, asFastAs(2, '4fc94c1')),
  ...SEARCH_TARGETS,
  named('match a locale among 30', NODE_AND_HERMES, asFastAs(5, '@formatjs/intl-localematcher')),

  ...['setDefaultLocale', 'setDefaultTimeZone'].flatMap((setter) => [
    named(`${setter} unchanged, then a call`, NODE_AND_HERMES, shareAtMost(1.5, 'the call alone')),
    named(`${setter} among four, then a call`, NODE_AND_HERMES, shareAtMost(3, 'the call alone')),
  ]),
  named('start-up with all locales', NODE_AND_HERMES, HELD),
  named('The slowest first call of any service', ['hermes-next'], atMost(15, ' units')),
  named('Six first calls together', ['hermes-next'], atMost(25, ' units')),
  named('After every locale', NODE, atMost(40e6, ' bytes')),
  named('With all locales, after the first number and date', NODE, atMost(14e6, ' bytes')),
  named('index of 20,000 rows that end in 13 digits, with `numeric`', NODE, shareAtMost(3, 'without numeric')),

  named(`${MATCH_LOCALE.title}, gzipped`, NO_ENGINE, atMost(12_000, ' bytes')),
  named(`${ALL_DATA.title}, minified`, NO_ENGINE, shareAtMost(1.1, BASELINE)),
  named(`${ALL_DATA.title}, gzipped`, NO_ENGINE, shareAtMost(1.1, BASELINE)),
  ...[...APPS, ...SCRIPTS].flatMap(({ title, mayGrowBy }) =>
    mayGrowBy ? named(`${title}, gzipped`, NO_ENGINE, growsAtMost(mayGrowBy)) : [],
  ),
];

export interface Verdict {
  readonly title: string;
  readonly engine: TimedEngine | undefined;
  readonly bound: string;
  /** Both undefined if the run has no figure for it. */
  readonly figure?: number;
  readonly isMet?: boolean;
}

/** A target of several rows gives each that misses it, or else the closest. */
function judgeOn(engine: TimedEngine | undefined, { title, covers, bound }: Target, rows: readonly Row[]): Verdict[] {
  const verdicts = rows.flatMap((each) => {
    const figure = each.engine === engine && covers(each) ? bound.read(each) : undefined;
    if (figure === undefined) return [];
    const fullTitle = title === each.name ? title : `${title}: ${each.name}`;
    return { title: fullTitle, engine, bound: bound.text, figure, isMet: bound.excess(figure) <= 0 };
  });
  if (verdicts.length === 0) return [{ title, engine, bound: bound.text }];
  verdicts.sort((a, b) => bound.excess(b.figure) - bound.excess(a.figure));
  return verdicts.filter(({ isMet }, rank) => rank === 0 || !isMet);
}

export function judge(rows: readonly Row[]): Verdict[] {
  return TARGETS.flatMap((target) => target.engines.flatMap((engine) => judgeOn(engine, target, rows)));
}

export function formatVerdicts(verdicts: readonly Verdict[]): string {
  const stateOf = ({ isMet }: Verdict): string => (isMet === undefined ? 'NOT MEASURED' : isMet ? 'met' : 'MISSED');
  const body = verdicts.map((verdict) => [
    verdict.title,
    verdict.engine ? ENGINE_TITLES[verdict.engine] : '',
    verdict.bound,
    verdict.figure === undefined ? '' : exact.format(verdict.figure),
    stateOf(verdict),
  ]);
  const counts = [...groupBy(verdicts, stateOf)].map(([state, { length }]) => `${length} ${state}`);
  return `${formatTable([['Target', 'Engine', 'Bound', 'Figure', 'State'], ...body], 3)}\n\n${counts.join(', ')}`;
}
