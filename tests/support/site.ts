import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

/** The site is served below the root, where an absolute path in it would fail. */
const SUB_PATH = "/courses/subdivision";

export interface Site {
  url: string;
  close(): void;
}

/** Serves a built site on a free loopback port. */
export async function serve(folder: string): Promise<Site> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Error(`${folder} holds no built page: run \`cargo xtask test\``);
  }
  const files = sirv(folder, { etag: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(`${SUB_PATH}/`)) {
      request.url = request.url.slice(SUB_PATH.length);
      files(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}${SUB_PATH}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
