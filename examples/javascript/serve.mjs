// Serves the page and the bundled filter to this computer alone, on the port given or on 8000.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const PAGE = "/examples/javascript/index.html";
const TYPES = new Map([
  [PAGE, "text/html"],
  ["/examples/javascript/page.mjs", "text/javascript"],
  ["/examples/javascript/bloomspell.mjs", "text/javascript"],
  ["/filters/en_US.bloom", "application/octet-stream"],
]);

const server = createServer(({ url = "" }, response) => {
  const type = TYPES.get(url);
  if (type) {
    response.writeHead(200, { "content-type": type }).end(readFileSync(new URL(`../..${url}`, import.meta.url)));
  } else {
    response.writeHead(404).end();
  }
}).listen(Number(process.argv[2] ?? 8000), "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`http://127.0.0.1:${port}${PAGE}`);
});
