/** Runs a program on an engine's shell, and reads its reports as they come. */
import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { rmSync } from 'node:fs';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { userPath } from '../../../scripts/lib/command-line.ts';
import { writeScratchFile } from '../../../scripts/lib/processes.ts';
import { ENGINE_ENVIRONMENT, type Engine } from '../../../tests/engines/engines.ts';

export interface Shell {
  readonly title: string;
  start(file: string, options: SpawnOptions): ChildProcess;
}

export function shellOfEngine({ title, program, args }: Engine): Shell {
  return { title, start: (file, options) => spawn(program, [...args, file], options) };
}

/** `command` is read by the system's shell, in the folder where the user typed it. */
export function shellOfCommand(command: string): Shell {
  return {
    title: `"${command}"`,
    start: (file, options) => spawn(`${command.trim()} "${file}"`, { ...options, shell: true, cwd: userPath('.') }),
  };
}

/**
 * ES5 for a function that reports a word and perhaps some numbers. An engine holds back what it prints to a pipe, and a
 * crash would lose that, so blanks follow to fill its buffer. The mark is split, as an engine may echo its source.
 */
export const REPORTER = `(function (write, blanks) {
  return function (text) { write('test262' + ':' + text); write(blanks); };
})(typeof print === 'function' ? print : function (text) { console.log(text); }, '${' '.repeat(8192)}')`;

const REPORT = /test262:(\w+)((?:,\d+)*)/;
const LONGEST_OUTPUT = 400;

export interface Report {
  readonly word: string;
  /** The text whose character codes were reported. */
  readonly text: string;
}

export interface Watch {
  /** The process is ended once it has made this many reports. */
  readonly reports: number;
  /** How many seconds to wait for the report with this index. */
  patience(index: number): number;
  onReport?(index: number): void;
}

export interface Session {
  readonly reports: readonly Report[];
  /** How the process ended and what else it printed, for when reports are missing. */
  readonly ending: string;
}

/** Each process leads a group, so that an engine is ended along with any script that wraps it. */
const HAS_GROUPS = process.platform !== 'win32';
const running = new Set<ChildProcess>();

function end(child: ChildProcess): void {
  try {
    process.kill(HAS_GROUPS ? -child.pid! : child.pid!, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
  child.stdout?.destroy();
  child.stderr?.destroy();
}

// A group of its own does not get the terminal's signals.
process.on('exit', () => running.forEach(end));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

function parseReport(line: string): Report | undefined {
  const match = REPORT.exec(line);
  if (!match) return undefined;
  return { word: match[1], text: String.fromCodePoint(...match[2].split(',').slice(1).map(Number)) };
}

export function runOnShell(shell: Shell, program: string, watch: Watch): Promise<Session> {
  const file = writeScratchFile('program.js', program);
  const child = shell.start(file, { env: ENGINE_ENVIRONMENT, stdio: ['ignore', 'pipe', 'pipe'], detached: HAS_GROUPS });
  running.add(child);
  const reports: Report[] = [];
  let output = '';
  let timedOut = false;
  let timer = wait();

  function wait(): NodeJS.Timeout {
    const giveUp = (): void => {
      timedOut = true;
      end(child);
    };
    return setTimeout(giveUp, watch.patience(reports.length) * 1000);
  }

  function read(line: string): void {
    const report = parseReport(line);
    if (!report) {
      if (line.trim()) output = `${output}\n${line.trim().slice(0, LONGEST_OUTPUT / 2)}`.slice(-LONGEST_OUTPUT);
      return;
    }
    if (reports.length === watch.reports) return;
    watch.onReport?.(reports.length);
    reports.push(report);
    clearTimeout(timer);
    if (reports.length === watch.reports) end(child);
    else timer = wait();
  }

  for (const stream of [child.stdout!, child.stderr!]) createInterface(stream).on('line', read);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      clearTimeout(timer);
      running.delete(child);
      rmSync(file, { force: true });
      const cause = timedOut
        ? `timed out after ${watch.patience(reports.length)} s`
        : `stopped with ${signal ?? `exit code ${status}`}`;
      resolve({ reports, ending: `${cause}${output && `:${output}`}` });
    });
  });
}
