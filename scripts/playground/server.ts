/** Serves a folder to this machine alone. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

const CONTENT_TYPES: Readonly<Record<string, string | undefined>> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

export interface Server {
  /** Ends with a slash. */
  readonly url: string;
  /** The paths asked for so far. */
  readonly requests: readonly string[];
  close(): void;
}

/** Normalizing from the root leaves no ".." that could lead out of the folder. */
function pathOf(url: string): string {
  const path = posix.normalize(`/${decodeURIComponent(url.split('?')[0]).replaceAll('\\', '/')}`);
  return path.endsWith('/') ? `${path}index.html` : path;
}

/** With port 0, the system chooses one. */
export async function serve(folder: string, port = 0): Promise<Server> {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    try {
      const path = pathOf(request.url!);
      requests.push(path);
      const content = await readFile(join(folder, path));
      response.writeHead(200, { 'content-type': `${CONTENT_TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8` });
      response.end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requests,
    close() {
      server.close().closeAllConnections();
    },
  };
}
