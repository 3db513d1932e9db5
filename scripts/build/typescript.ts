/** The source as TypeScript's checker sees it. */
import { API, type Project } from 'typescript/unstable/sync';
import { noteInput } from './inputs.ts';

/** `config` is the path of a tsconfig.json. What TypeScript reads for it is recorded as the step's input. */
export function withProject<Result>(config: string, use: (project: Project) => Result): Result {
  const api = new API({ fs: { readFile: noteInput, getAccessibleEntries: noteInput } });
  try {
    return use(api.updateSnapshot({ openProjects: [config] }).getProjects()[0]);
  } finally {
    api.close();
  }
}
