/**
 * Compiles https://unicode.org/reports/tr35/tr35-numbers.html#Plural_rules_syntax to the tests of
 * plural-rules/src/rules.ts. The build compiles CLDR's own rules with it too.
 */
import { isDigitCode, isDigits, isLetterCode } from '../../core/src/es5/ascii.ts';
import { describe } from '../../core/src/es5/conversions.ts';
import { append, map } from '../../core/src/es5/lists.ts';
import { trim } from '../../core/src/es5/strings.ts';
import { OPERANDS, OTHER, type Rules, type Test } from '../../plural-rules/src/rules.ts';

/** Whether "operand % modulus" is in one of the ranges, whose ends `bounds` lists. */
interface Check {
  readonly operand: number;
  readonly modulus: number;
  readonly bounds: readonly number[];
}

/** It holds if one of the checks does, or if negated, none. */
interface Relation {
  readonly checks: readonly Check[];
  readonly isNegated: boolean;
}

/** Alternatives, of each of which all relations must hold. */
export type Condition = readonly (readonly Relation[])[];

interface Cursor {
  /** What is left of the rule, with no space at its start. */
  rest: string;
}

/** A word, a number, a sign of two characters, or any other character. */
function peek({ rest }: Cursor): string {
  const continues = isLetterCode(rest.charCodeAt(0)) ? isLetterCode : isDigitCode;
  let end = 0;
  while (continues(rest.charCodeAt(end))) end++;
  return rest.slice(0, end || (rest.indexOf('!=') === 0 || rest.indexOf('..') === 0 ? 2 : 1));
}

function take(cursor: Cursor, token: string): boolean {
  if (peek(cursor) !== token) return false;
  cursor.rest = trim(cursor.rest.slice(token.length));
  return true;
}

function unexpected({ rest }: Cursor, expected: string): RangeError {
  return new RangeError(`Expected ${expected} at ${rest ? describe(rest) : 'its end'}`);
}

function takeNumber(cursor: Cursor, least: number): number {
  const token = peek(cursor);
  if (!isDigits(token, 1, 14) || +token < least) throw unexpected(cursor, `a whole number from ${least} up`);
  take(cursor, token);
  return +token;
}

function takeBounds(cursor: Cursor): number[] {
  const bounds: number[] = [];
  do {
    const low = takeNumber(cursor, 0);
    append(bounds, low);
    append(bounds, take(cursor, '..') ? takeNumber(cursor, low) : low);
  } while (take(cursor, ','));
  return bounds;
}

function takeOperand(cursor: Cursor): number {
  // c is another name for e.
  if (take(cursor, 'c')) return OPERANDS.indexOf('e');
  for (let operand = 0; operand < OPERANDS.length; operand++) {
    if (take(cursor, OPERANDS.charAt(operand))) return operand;
  }
  throw unexpected(cursor, 'one of the operands n, i, v, w, f, t, c and e');
}

function takeRelation(cursor: Cursor): Relation {
  const operand = takeOperand(cursor);
  const modulus = take(cursor, '%') || take(cursor, 'mod') ? takeNumber(cursor, 1) : 0;
  const hasIs = take(cursor, 'is');
  const hasNot = take(cursor, 'not');
  const isUnequal = !hasIs && !hasNot && take(cursor, '!=');
  const isWithin = !hasIs && !isUnequal && take(cursor, 'within');
  if (!(hasIs || isUnequal || isWithin || take(cursor, 'in') || take(cursor, '='))) {
    throw unexpected(cursor, '"=" or "!="');
  }
  const bounds = takeBounds(cursor);
  const checks = [{ operand, modulus, bounds }];
  // "within" takes fractions too: those whose integer part is in the range and is not its end.
  if (isWithin && operand === OPERANDS.indexOf('n')) {
    append(checks, { operand: OPERANDS.indexOf('i'), modulus, bounds: map(bounds, (end, index) => end - (index % 2)) });
  }
  return { checks, isNegated: hasNot || isUnequal };
}

/** Samples, from the first "@" on, are ignored. A rule without more has no alternatives. Throws a RangeError. */
export function parseCondition(rule: string): Condition {
  const cursor = { rest: trim(rule.split('@')[0]) };
  const condition: Relation[][] = [];
  if (!cursor.rest) return condition;
  do {
    const relations = [takeRelation(cursor)];
    while (take(cursor, 'and')) append(relations, takeRelation(cursor));
    append(condition, relations);
  } while (take(cursor, 'or'));
  if (cursor.rest) throw unexpected(cursor, '"and" or "or"');
  return condition;
}

function countChecks(relations: readonly Relation[]): number {
  let count = 0;
  for (const { checks } of relations) count += checks.length;
  return count;
}

/** `pass` and `fail` are the steps that follow the relation. */
function appendRelation(tests: Test[], { checks, isNegated }: Relation, pass: number, fail: number): void {
  const [ifAny, ifNone] = isNegated ? [fail, pass] : [pass, fail];
  for (const check of checks) {
    const test = [check.operand, check.modulus, ifAny, check === checks[checks.length - 1] ? ifNone : tests.length + 1];
    for (const bound of check.bounds) append(test, bound);
    append(tests, test);
  }
}

/** Where conditions overlap, the first wins. */
export function compileConditions(rules: readonly (readonly [category: number, condition: Condition])[]): Rules {
  let total = 0;
  for (const [, condition] of rules) {
    for (const relations of condition) total += countChecks(relations);
  }
  const tests: Test[] = [];
  for (const [category, condition] of rules) {
    for (const relations of condition) {
      const end = tests.length + countChecks(relations);
      for (const relation of relations) {
        const next = tests.length + relation.checks.length;
        appendRelation(tests, relation, next < end ? next : ~category, end < total ? end : ~OTHER);
      }
    }
  }
  return tests;
}
