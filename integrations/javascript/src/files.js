// Reads a dictionary, from disk in Node and with fetch anywhere.

const MAGIC = [0x89, 0x42, 0x4c, 0x4f, 0x4f, 0x4d];
const inNode = typeof process === "object" && Boolean(process.versions?.node);

/** @param {string | URL} place */
const isOnDisk = (place) => inNode && !/^(https?|data|blob):/i.test(String(place));

/**
 * The name is in a variable so that a bundler for the browser leaves it alone.
 * @param {string} name
 */
const nodeModule = (name) => import(/* @vite-ignore */ /* webpackIgnore: true */ name);

/**
 * Returns undefined for a file that does not exist.
 * @param {string | URL} place
 * @returns {Promise<Uint8Array | undefined>}
 */
async function readIfPresent(place) {
  if (isOnDisk(place)) {
    const { readFile } = await nodeModule("node:fs/promises");
    const path = /^file:/i.test(String(place)) ? new URL(String(place)) : String(place);
    return readFile(path).catch((/** @type {NodeJS.ErrnoException} */ error) => {
      if (error.code !== "ENOENT") throw new Error(`${place}: ${error.message}`, { cause: error });
    });
  }
  const response = await fetch(place);
  // Some hosts answer "forbidden" for whatever they do not have.
  if (response.status === 404 || response.status === 403) return undefined;
  if (!response.ok) throw new Error(`${place}: the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @param {string | URL} place */
export async function read(place) {
  const bytes = await readIfPresent(place);
  if (!bytes) throw new Error(`${place}: no such file`);
  return bytes;
}

/**
 * Reads a file of this package. A bundler for Node moves the code and leaves the data behind, so
 * that is then looked for in the installed package.
 * @param {string} name
 * @param {() => URL} address
 */
export async function readOwn(name, address) {
  try {
    return await read(address());
  } catch (cause) {
    if (!inNode) throw cause;
    const { createRequire } = await nodeModule("node:module");
    for (const from of [process.argv[1], `${process.cwd()}/index.js`]) {
      try {
        return await read(createRequire(from).resolve(`bloomspell/data/${name}`));
      } catch {
        // The next place may have it.
      }
    }
    const advice = "keep bloomspell out of the bundle (esbuild: --external:bloomspell; Next: serverExternalPackages), and deploy it";
    throw new Error(`${name} was left behind when this program was bundled; ${advice}`, { cause });
  }
}

/**
 * Reads a side file of format version 1, which has its filter's name. Many servers answer an unknown
 * address with a page, so anything that is not one of our files counts as missing.
 * @param {string | URL} filter
 * @param {string} ending
 */
export async function readBeside(filter, ending) {
  if (/^(data|blob):/i.test(String(filter))) return undefined;
  const end = isOnDisk(filter) ? /(\.bloom)?$/ : /(\.bloom)?(?=[?#]|$)/;
  const bytes = await readIfPresent(String(filter).replace(end, ending));
  return MAGIC.every((byte, i) => bytes?.[i] === byte) ? bytes : undefined;
}
