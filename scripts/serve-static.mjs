// A plain static host for the built app, under a sub-path: node scripts/serve-static.mjs http://127.0.0.1:4180/some/folder/
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { ROOT } from './run.mjs';

const { hostname, port, pathname } = new URL(process.argv[2]);
const serve = sirv(join(ROOT, 'dist', 'app'), { dev: true });

createServer((request, response) => {
  if (!request.url.startsWith(pathname)) return response.writeHead(404).end();
  request.url = request.url.slice(pathname.length - 1);
  serve(request, response);
}).listen(Number(port), hostname);
