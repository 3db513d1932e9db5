/** Shows how far a long run has come, on standard error. */

/** In milliseconds. A terminal has one line that changes, and a log gets a new line each time. */
const INTERVAL = process.stderr.isTTY ? 250 : 5000;
const CLEAR_LINE = '\r\u001b[K';

/** Runs `task`, which calls its argument with each file that it has tried. */
export async function withProgress<Result>(
  total: number,
  task: (onProgress: (file: string) => void) => Promise<Result>,
): Promise<Result> {
  const tried = new Set<string>();
  const startTime = Date.now();

  function show(): void {
    const line = `${tried.size} of ${total} files, ${Math.round((Date.now() - startTime) / 1000)} s`;
    process.stderr.write(process.stderr.isTTY ? CLEAR_LINE + line : `${line}\n`);
  }

  const timer = setInterval(show, INTERVAL);
  try {
    return await task((file) => tried.add(file));
  } finally {
    clearInterval(timer);
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
