import type { LocaleLike } from '../../core/src/locales/locale-list.ts';
import type { CASE_FIRSTS, HOUR_CYCLES } from './initialize.ts';
import type { TextInfo, WeekInfo } from './locale-info.ts';

export interface LocaleOptions {
  language?: string | undefined;
  script?: string | undefined;
  region?: string | undefined;
  variants?: string | undefined;
  calendar?: string | undefined;
  collation?: string | undefined;
  firstDayOfWeek?: string | number | undefined;
  hourCycle?: (typeof HOUR_CYCLES)[number] | undefined;
  caseFirst?: (typeof CASE_FIRSTS)[number] | undefined;
  numeric?: boolean | undefined;
  numberingSystem?: string | undefined;
}

export interface LocaleInstance {
  readonly baseName: string;
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  readonly variants: string | undefined;
  readonly calendar: string | undefined;
  readonly caseFirst: string | undefined;
  readonly collation: string | undefined;
  readonly firstDayOfWeek: string | undefined;
  readonly hourCycle: string | undefined;
  readonly numberingSystem: string | undefined;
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
