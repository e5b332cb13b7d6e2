// Reads a classic or fuse Bloomspell filter, in a browser or in Node. See docs/file-format.md.
//
//   const words = new Filter(new Uint8Array(await response.arrayBuffer()));
//   words.isKnown("Apple");

const MAGIC = [0x89, 0x42, 0x4c, 0x4f, 0x4f, 0x4d, 0x0d, 0x0a];
const HEADER = 112;
const CLASSIC = 1;
const FUSE = 5;
const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const UTF8 = new TextEncoder();

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** @param {Uint8Array} bytes */
const crc32 = (bytes) => ~bytes.reduce((crc, byte) => (crc >>> 8) ^ CRC_TABLE[(crc ^ byte) & 255], -1) >>> 0;

/** @param {bigint} value */
const wrap = (value) => BigInt.asUintN(64, value);

/** @param {bigint} state */
const step = (state) => wrap(state * 0xd1342543de82ef95n + 1n);

/** @type {(value: bigint, by: bigint) => bigint} */
const rotate = (value, by) => wrap(value << by) | (wrap(value) >> (64n - by));

/** @type {(accumulator: bigint, lane: bigint) => bigint} */
const round = (accumulator, lane) => wrap(rotate(accumulator + lane * P2, 31n) * P1);

/** @type {(bytes: Uint8Array, seed: bigint) => bigint} */
const xxh64 = (bytes, seed) => {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  let at = 0;
  let state = seed + P5;
  if (bytes.length >= 32) {
    let lanes = [seed + P1 + P2, seed + P2, seed, seed - P1];
    for (; at + 32 <= bytes.length; at += 32) {
      lanes = lanes.map((lane, i) => round(lane, view.getBigUint64(at + 8 * i, true)));
    }
    state = [1n, 7n, 12n, 18n].reduce((sum, by, i) => sum + rotate(lanes[i], by), 0n);
    for (const lane of lanes) state = (state ^ round(0n, lane)) * P1 + P4;
  }
  state += BigInt(bytes.length);
  for (; at + 8 <= bytes.length; at += 8) {
    state = rotate(state ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
  }
  if (at + 4 <= bytes.length) {
    state = rotate(state ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3;
    at += 4;
  }
  for (const byte of bytes.subarray(at)) state = rotate(state ^ (BigInt(byte) * P5), 11n) * P1;
  state = wrap(state);
  state = wrap((state ^ (state >> 33n)) * P2);
  state = wrap((state ^ (state >> 29n)) * P3);
  return state ^ (state >> 32n);
};

/** @param {string} word */
const plain = (word) =>
  word
    .replace(/[\u2019\u02bc]/g, "'")
    .replace(/[\u2010\u2011]/g, "-")
    .replace(/[\ufb00-\ufb06\u0132\u0133]/g, (ligature) => ligature.normalize("NFKD"))
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, "")
    .normalize();

/** @param {Uint8Array} head */
function whatItIs(head) {
  const text = String.fromCharCode(...head.filter((byte) => byte > 32 && byte < 128));
  if (head[0] !== MAGIC[1] && /^\??BLOOM/.test(text)) {
    return "; it was changed as text, so copy it again as binary, without resource filtering";
  }
  if (text.startsWith("versionhttps://git-lfs")) return "; it is a Git LFS pointer, so run `git lfs pull`";
  if (text.startsWith("<")) return "; it is a web page, so check the address and download the raw file";
  if (head[0] === 0x1f && head[1] === 0x8b) return "; it is compressed with gzip, so unpack it first";
  const guava = head.length >= 14 && head[0] <= 1 && head[1] > 0 && head[1] < 32;
  return guava ? "; it looks like Guava's, so build it again from its keys" : "";
}

/** The bytes are not a filter that this reader can use. */
export class FilterError extends Error {}

/** A filter file's bytes, verified once. */
export class Filter {
  #bytes;
  #bits;
  #hashes;
  #seed;
  #parameter;
  #turkic;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    if (bytes.subarray(0, 8).some((byte, i) => byte !== MAGIC[i])) {
      throw new FilterError(`not a Bloomspell filter${whatItIs(bytes.subarray(0, HEADER))}`);
    }
    if (bytes.length < HEADER) throw new FilterError("truncated; copy it again");
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    /** @param {number} end */
    const soundTo = (end) => view.getUint32(end, true) === crc32(bytes.subarray(0, end));
    const version = view.getUint16(8, true);
    if (version > 1) throw new FilterError(`format version ${version} is too new for this reader`);
    if (version === 0 || !soundTo(108)) throw new FilterError("corrupt header; copy it again");
    const flags = view.getUint16(12, true);
    this.#bytes = bytes;
    this.#hashes = view.getUint16(14, true);
    this.#seed = view.getBigUint64(16, true);
    this.#bits = view.getBigUint64(24, true);
    this.#parameter = view.getBigUint64(56, true);
    this.#turkic = /^(tr|az)[-\0]/i.test(String.fromCharCode(...bytes.subarray(72, 75)));
    /** Whether the word rules are off. */
    this.verbatim = (flags & 1) !== 0;
    /** Whether a key is the same in any case. */
    this.ignoreCase = (flags & 8) !== 0;
    const size = HEADER + 4 + Number((this.#bits + 63n) / 64n) * 8;
    if (bytes.length < size) throw new FilterError("truncated; copy it again");
    if (bytes[10] !== CLASSIC && bytes[10] !== FUSE) {
      throw new FilterError(`kind ${bytes[10]} is not supported; use --kind classic or fuse`);
    }
    if (bytes[11] !== 1 || flags & ~11 || view.getBigUint64(64) !== 0n) {
      throw new FilterError("it uses a feature that is too new for this reader");
    }
    const epsilon = view.getFloat64(48, true);
    const counted = view.getBigInt64(32, true) >= 0n && view.getBigInt64(40, true) >= 0n;
    const possible = epsilon > 0 && epsilon < 1 && counted && this.#fitsKind(bytes[10]);
    if (!possible || bytes.length > size || !soundTo(size - 4)) {
      throw new FilterError("corrupt; copy it again");
    }
    if (/-x-parts\0*$/.test(String.fromCharCode(...bytes.subarray(72, 108)))) {
      console.warn("This reader does not read the dictionary's .parts file, so compounds and elided words are unknown.");
    }
  }

  /** The fingerprint width and the segment exponent of a fuse filter. */
  get #geometry() {
    return [this.#parameter & 0xffn, (this.#parameter >> 8n) & 0xffffffn];
  }

  /** @param {number} kind */
  #fitsKind(kind) {
    if (kind === CLASSIC) {
      return this.#bits > 0n && this.#hashes >= 1 && this.#hashes <= 1024 && this.#parameter === 0n;
    }
    const [width, exponent] = this.#geometry;
    if (this.#hashes !== 3 || width < 1n || width > 64n || exponent < 1n || exponent > 18n) return false;
    return this.#bits % (width << exponent) === 0n && this.#bits >= (3n * width) << exponent;
  }

  /** @param {bigint} hash */
  #fuseContains(hash) {
    const [width, exponent] = this.#geometry;
    let state = wrap(hash + (this.#parameter >> 32n) * 0x9e3779b97f4a7c15n);
    state = wrap((state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
    state = wrap((state ^ (state >> 27n)) * 0x94d049bb133111ebn);
    state ^= state >> 31n;
    const first = (state * (((this.#bits / width) >> exponent) - 2n)) >> 64n;
    let total = 0n;
    for (let segment = first; segment < first + 3n; segment++) {
      state = step(state);
      const bit = width * ((segment << exponent) + (state >> (64n - exponent)));
      const at = HEADER + Number(bit >> 3n);
      const bytes = this.#bytes.subarray(at, at + 9);
      total ^= bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n) >> (bit & 7n);
    }
    return BigInt.asUintN(Number(width), total) === step(state) >> (64n - width);
  }

  /**
   * Asks for one exact key, or for it in any case if the filter ignores case.
   * @param {string} key
   */
  mightContain(key) {
    let state = xxh64(UTF8.encode(this.ignoreCase ? this.#fold(key) : key), this.#seed);
    if (this.#parameter !== 0n) return this.#fuseContains(state);
    for (let i = 0; i < this.#hashes; i++) {
      const bit = (state * this.#bits) >> 64n;
      if (!((this.#bytes[HEADER + Number(bit >> 3n)] >> Number(bit & 7n)) & 1)) return false;
      state = step(state);
    }
    return true;
  }

  /**
   * Asks for a word under the word rules, unless the filter is verbatim.
   * @param {string} word
   */
  isKnown(word) {
    return (this.verbatim || this.ignoreCase ? [word] : this.#keys(word)).some((key) => this.mightContain(key));
  }

  /** @param {string} word */
  #fold(word) {
    const lower = this.#lowerFrom(this.verbatim ? word : plain(word), 0);
    const key = this.#lowerFrom(this.#upper(lower), 0).replaceAll("ς", "σ");
    return this.verbatim ? key : plain(key);
  }

  /** @param {string} key */
  #upper(key) {
    return (this.#turkic ? key.replaceAll("i", "İ") : key).toUpperCase();
  }

  /** @param {string} word */
  #keys(word) {
    const key = plain(word);
    const lower = this.#lowerFrom(key, 0).normalize();
    if (lower === key) return [key];
    const [first] = key;
    const title = (first + this.#lowerFrom(key, first.length)).normalize();
    if (title === key) return [key, lower];
    return this.#upper(key).normalize() === key ? [key, lower, title] : [key];
  }

  /**
   * @param {string} key
   * @param {number} start
   */
  #lowerFrom(key, start) {
    const tail = key.replace(/(.)Σ$/s, "$1ς").slice(start).replaceAll("Σ", "σ");
    return (this.#turkic ? tail.replace(/İ|I\u0307/g, "i").replaceAll("I", "ı") : tail).toLowerCase();
  }
}
