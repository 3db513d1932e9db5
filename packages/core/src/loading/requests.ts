/** What a load reads from: the source that was set when it began, whatever is set later. */
import { createDictionary, type Dictionary } from '../es5/records.ts';
import { dataSource, readFromSource } from './data-source.ts';
import { attempt, toLoadError, unwrap, type Parser } from './files.ts';

export interface Load {
  /** Its place among all loads, by when they began. */
  readonly turn: number;
  readonly source: typeof dataSource.chosen;
  /** What is known of that source. A new source gets a new one. */
  readonly memory: Dictionary<Promise<unknown>>;
  /** By the file's path without ".json". */
  readonly requests: Dictionary<Promise<unknown>>;
}

let turns = 0;
let justBegun: Load | undefined;

/** Loads that begin together share their requests. A later one asks anew, so a request that hangs does not hold it up. */
export function beginLoad(): Load {
  const { chosen: source, requests: memory } = dataSource;
  const requests = justBegun?.memory === memory ? justBegun.requests : createDictionary<Promise<unknown>>();
  void Promise.resolve().then(() => (justBegun = undefined));
  return (justBegun = { turn: turns++, source, memory, requests });
}

export function requestFile<Content>(load: Load, name: string, parse: Parser<Content>): Promise<Content> {
  return (load.requests[name] ||= attempt(() => readFromSource(load.source, name))
    .then(unwrap)
    .then((content) => parse(name, content))
    .catch((cause: unknown) => {
      throw toLoadError(`${name}.json`, cause);
    })) as Promise<Content>;
}
