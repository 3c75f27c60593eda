import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const LOOPBACK = '127.0.0.1';
// Joined at run time, so that the bundler does not take the folder for an asset.
export const APP_FOLDER = fileURLToPath(new URL(['..', 'app'].join('/'), import.meta.url));

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/** Everything that will ever be served, read once. A request is looked up here and never reaches the disk. */
async function appFiles(folder: string, design?: string): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(`/${relative(folder, path).replaceAll(sep, '/')}`, await readFile(path));
  }
  if (design !== undefined) {
    const page = String(files.get('/index.html'));
    // The address changes with the content, which tells a tab that it has been given another file.
    const link = `<link rel="fpso-design" href="design.json?${createHash('sha256').update(design).digest('hex').slice(0, 16)}" />`;
    files.set('/index.html', Buffer.from(page.replace('</head>', `${link}</head>`)));
    files.set('/design.json', Buffer.from(design));
  }
  return files;
}

/** A server for the built app and, if given, the text of one design. It is not yet listening. */
export async function appServer(folder: string, design?: string): Promise<Server> {
  const files = await appFiles(folder, design);
  return createServer((request, response) => {
    const refuse = (status: number, text: string) =>
      void response.writeHead(status, { 'Content-Type': 'text/plain' }).end(text);
    // Another site can point its own name at the loopback address; its pages must not read the design.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) return refuse(403, 'Forbidden');
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Method not allowed');
    const path = (request.url ?? '/').split('?')[0].replace(/^\/$/, '/index.html');
    const body = files.get(path);
    if (!body) return refuse(404, 'Not found');
    response.writeHead(200, {
      'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      // An asset's name holds its hash. Each new worker asks for the same scripts again.
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      'Cross-Origin-Resource-Policy': 'same-origin',
    });
    response.end(body);
  });
}

/** Resolves to the port in use. */
export function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}
