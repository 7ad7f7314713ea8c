// A static host on loopback, as plain as those that teachers use.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
};

/** For `hides`. IIS 8 has a type for only these endings of ours, and answers 404 for any other. */
export const isUnknownToIis = (file: string) => !/\.(html|js|css|json|txt|png|svg|bin)$/.test(file);

/** Every field but `url` may be changed while the host runs. */
export interface Host {
  /** The site's address, ending in a slash. */
  readonly url: string;
  folder: string;
  /** Drops every connection, which is what being offline is to a page, its workers and its service worker. */
  isDown: boolean;
  /** Files for which this gives true are not found. */
  hides: (file: string) => boolean;
  /** Added to every answer, or put in place of the usual ones. */
  headers: (file: string) => Record<string, string>;
  /** The files that have been sent, in order. */
  sent: string[];
  close(): Promise<void>;
}

/** Serves a folder under a sub-path. */
export async function startHost(folder: string, path = "/school/english/"): Promise<Host> {
  const server = createServer(async (request, response) => {
    if (host.isDown) return void request.socket.destroy();
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const file = pathname.slice(path.length) + (pathname.endsWith("/") ? "index.html" : "");
    const isServed = pathname.startsWith(path) && !host.hides(file);
    const bytes = isServed && (await readFile(join(host.folder, file)).catch(() => undefined));
    if (!bytes) return void response.writeHead(404).end("Not found");
    host.sent.push(file);
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, ...host.headers(file) }).end(bytes);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const host: Host = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    folder,
    isDown: false,
    hides: () => false,
    headers: () => ({}),
    sent: [],
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
  return host;
}
