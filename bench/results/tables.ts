/** The tables that a run prints. */
import { formatTable } from '../../scripts/lib/text-tables.ts';
import { ENGINE_TITLES, OURS, shareOf, speedUp, type Measured, type Row } from './rows.ts';

const numbers = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const roundedDown = new Intl.NumberFormat('en', { maximumSignificantDigits: 2, roundingMode: 'floor' });
const roundedUp = new Intl.NumberFormat('en', { maximumSignificantDigits: 2, roundingMode: 'ceil' });

export const NO_FIGURE = '–';

export function formatNumber(figure: number | undefined): string {
  return figure === undefined ? NO_FIGURE : numbers.format(figure);
}

/** Rounding never flatters this package, here or in `formatShare`. */
export function formatSpeedUp(ratio: number | undefined): string {
  return ratio === undefined ? NO_FIGURE : `${roundedDown.format(ratio)}×`;
}

export function formatShare(ratio: number | undefined): string {
  return ratio === undefined ? NO_FIGURE : `${roundedUp.format(ratio)}×`;
}

export function formatFigure(figure: number, unit: Measured['unit']): string {
  if (unit === 'bytes') return figure < 1e6 ? `${formatNumber(figure / 1e3)} KB` : `${formatNumber(figure / 1e6)} MB`;
  if (unit === 'µs' && figure >= 1000) return `${formatNumber(figure / 1000)} ms`;
  return `${formatNumber(figure)} ${unit}`;
}

export function othersOf({ figures }: Measured): string[] {
  return Object.keys(figures).filter((name) => name !== OURS);
}

/** For rows of one section and one engine. */
export function formatRows(rows: readonly Row[]): string {
  const [{ section, engine }] = rows;
  const isSpeed = section === 'speed';
  function formatOther(row: Row, other: string): string {
    const ratio = isSpeed ? formatSpeedUp(speedUp(row, other)) : formatShare(shareOf(row, other));
    return `${other} ${formatFigure(row.figures[other], row.unit)} (${ratio})`;
  }
  const header = [
    engine ? `${ENGINE_TITLES[engine]}: ${section}` : section,
    OURS,
    `Others (${isSpeed ? 'how many times as fast intl402 is' : "intl402's figure as a multiple of theirs"})`,
  ];
  const body = rows.map((row) => [
    row.name,
    formatFigure(row.figures[OURS], row.unit),
    othersOf(row)
      .map((other) => formatOther(row, other))
      .join(', '),
  ]);
  return formatTable([header, ...body], header.length);
}
