import type { LocaleLike } from '../../core/src/locales/locale-list.ts';
import type { CASE_FIRSTS, HOUR_CYCLES } from './initialize.ts';
import type { TextInfo, WeekInfo } from './locale-info.ts';

type CaseFirst = (typeof CASE_FIRSTS)[number];
type HourCycle = (typeof HOUR_CYCLES)[number];

export interface LocaleOptions {
  language?: string | undefined;
  script?: string | undefined;
  region?: string | undefined;
  variants?: string | undefined;
  calendar?: string | undefined;
  collation?: string | undefined;
  firstDayOfWeek?: string | number | undefined;
  hourCycle?: HourCycle | undefined;
  caseFirst?: CaseFirst | undefined;
  numeric?: boolean | undefined;
  numberingSystem?: string | undefined;
}

export interface LocaleInstance {
  readonly baseName: string;
  readonly language: string;
  readonly script?: string;
  readonly region?: string;
  readonly variants?: string;
  readonly calendar?: string;
  readonly caseFirst?: CaseFirst;
  readonly collation?: string;
  readonly firstDayOfWeek?: string;
  readonly hourCycle?: HourCycle;
  readonly numberingSystem?: string;
  readonly numeric: boolean;
  maximize(): LocaleInstance;
  minimize(): LocaleInstance;
  toString(): string;
  getCalendars(): string[];
  getCollations(): string[];
  getHourCycles(): string[];
  getNumberingSystems(): string[];
  getTimeZones(): string[] | undefined;
  getTextInfo(): TextInfo;
  getWeekInfo(): WeekInfo;
}

export interface LocaleConstructor {
  new (tag: string | LocaleLike, options?: LocaleOptions): LocaleInstance;
  readonly prototype: LocaleInstance;
}
