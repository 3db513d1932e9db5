/** What a run of tests has left out, and whether that may pass. */

export const NO_BUILD = `npm has no build of it for ${process.platform} on ${process.arch}`;

const ON_REQUEST = 'It runs on request';

/** For the `skip` option of a test that is too slow to run unless `variable` is set. */
export function unlessRequested(variable: string): string | false {
  return !process.env[variable] && `${ON_REQUEST}: set ${variable}=1`;
}

/** `.ci/run` can install all else. The suite comes from GitHub, which a machine may have no way to. */
function isPreventable(reason: string): boolean {
  return !reason.includes(NO_BUILD) && !reason.startsWith(ON_REQUEST) && !reason.startsWith('test262 ');
}

/** Makes `node --test` write to `tapFile` as well as to the terminal. */
export function tapReporterFlags(reporter: string, tapFile: string): string[] {
  return Object.entries({ [reporter]: 'stdout', tap: tapFile }).flatMap(([name, destination]) => [
    `--test-reporter=${name}`,
    `--test-reporter-destination=${destination}`,
  ]);
}

/** The reason for each skipped test or group, or else its name. */
export function findSkips(tap: string): string[] {
  return [...tap.matchAll(/^\s*ok \d+ - (.*) # SKIP ?(.*)/gm)].map(([, name, reason]) => reason || name);
}

/** Prints the reasons, and tells whether the run may pass. With CI=true, it may not after a preventable skip. */
export function reportSkips(reasons: readonly string[], isCi = process.env.CI === 'true'): boolean {
  const fails = (reason: string): boolean => isCi && isPreventable(reason);
  console.log(reasons.length > 0 ? '\nSkipped:' : '\nNothing was skipped');
  for (const reason of new Set(reasons)) {
    const count = reasons.filter((each) => each === reason).length;
    console.log(`  ${count} × ${reason.replaceAll('\n', '\n    ')}${fails(reason) ? ' (FAILS with CI=true)' : ''}`);
  }
  return !reasons.some(fails);
}
