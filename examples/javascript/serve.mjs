// Serves the page and the package to this computer alone, on the port given or on 8000.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const PAGE = "/examples/javascript/index.html";
const SERVED = /^\/(examples\/javascript|integrations\/javascript\/(src|dist|dist\/data))\/[\w-]+\.\w+$/;
const TYPES = new Map([[".html", "text/html"], [".mjs", "text/javascript"], [".js", "text/javascript"]]);
const fileOf = (/** @type {string} */ url) => new URL(`../..${url}`, import.meta.url);

if (!existsSync(fileOf("/integrations/javascript/dist/core.js"))) {
  console.error("Building the package, which needs a JDK and Maven.");
  await import(fileOf("/integrations/javascript/build.mjs").href);
}

const server = createServer((request, response) => {
  const [url] = (request.url ?? "").split("?");
  if (SERVED.test(url) && existsSync(fileOf(url))) {
    response.writeHead(200, { "content-type": TYPES.get(extname(url)) ?? "application/octet-stream" });
    response.end(readFileSync(fileOf(url)));
  } else if (url === "/") {
    response.writeHead(302, { location: PAGE }).end();
  } else {
    response.writeHead(404, { "content-type": "text/plain" }).end(`Not found. The page is at ${PAGE}\n`);
  }
}).listen(Number(process.argv[2] ?? 8000), "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`http://127.0.0.1:${port}${PAGE}`);
});
