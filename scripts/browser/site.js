import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { unescape } from 'node:querystring';

const TYPES = {
  '': 'text/html',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.xml': 'application/xml',
  '.xsl': 'application/xml',
};

function fromFolders(path, folders) {
  const file = folders
    .map((folder) => join(folder, path))
    .find((at) => statSync(at, { throwIfNoEntry: false })?.isFile());
  return file && readFileSync(file);
}

/**
 * A web server on a free port of this machine. It serves `files`, each of which is a body or
 * `{ body, status, headers }`, and then what lies in `folders`. `requests` lists the paths that were asked for.
 */
export async function startSite(files, folders = []) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    const path = unescape(new URL(url, 'http://site').pathname);
    requests.push(path);
    const found = files[path] ?? fromFolders(path, folders) ?? { status: path === '/favicon.ico' ? 204 : 404 };
    const { body, status = 200, headers } = found.length === undefined ? found : { body: found };
    response.writeHead(status, { 'content-type': TYPES[extname(path)] ?? 'text/plain', ...headers }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => void server.close().closeAllConnections(),
  };
}
