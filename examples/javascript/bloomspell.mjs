// Reads a Bloomspell filter of any kind, in a browser or in Node. See docs/file-format.md.
//
//   const words = new Filter(new Uint8Array(await response.arrayBuffer()));
//   words.isKnown("Apple");

const MAGIC = [0x89, 0x42, 0x4c, 0x4f, 0x4f, 0x4d, 0x0d, 0x0a];
const HEADER = 112;
const KINDS = [1, 2, 3, 4, 5, 7];
const [CLASSIC, PARTITIONED, BLOCKED, COUNTING, FUSE, COMPACT] = KINDS;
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

/** @type {(hash: bigint, salt: bigint) => bigint} */
const salted = (hash, salt) => {
  let state = wrap(hash + salt * 0x9e3779b97f4a7c15n);
  state = wrap((state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
  state = wrap((state ^ (state >> 27n)) * 0x94d049bb133111ebn);
  return state ^ (state >> 31n);
};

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

/** @param {boolean} sound */
function check(sound) {
  if (!sound) throw new FilterError("corrupt; copy it again");
}

/** The endings, classes and ribbons of a compact filter. */
class Compact {
  #payload;
  #seed;
  #at = 0;
  /** @type {Map<string, Set<number>>} The classes that have each ending, whose bytes are its characters. */
  #classesOf = new Map();
  #levels;

  /**
   * @param {DataView} payload
   * @param {bigint} seed
   */
  constructor(payload, seed) {
    this.#payload = payload;
    this.#seed = seed;
    let last = "";
    const endings = this.#list(1 << 14, (index) => {
      const shared = this.#number(last.length);
      const added = String.fromCharCode(...this.#list(32 - shared, () => this.#read(8)));
      check(index === 0 || added.charAt(0) > last.charAt(shared));
      last = last.slice(0, shared) + added;
      this.#classesOf.set(last, new Set());
      return last;
    });
    let members = 0;
    const classes = this.#list(1 << 16, (number) => {
      let index = -1;
      members += this.#list(endings.length, () => {
        index += 1 + this.#number(endings.length - 2 - index);
        this.#classesOf.get(endings[index])?.add(number);
      }).length;
      check(members <= 1 << 22);
    }).length;
    this.#levels = this.#list(8, () => ({
      width: 1 + this.#number(31),
      count: this.#number(classes),
      layers: this.#list(32, () => ({ blocks: 1 + this.#number(1 << 30), word: 0 })),
    }));
    let word = Math.ceil(this.#at / 64);
    for (const { width, layers } of this.#levels) {
      for (const layer of layers) {
        layer.word = word;
        word += Math.ceil(layer.blocks / 64) + layer.blocks * width;
      }
    }
    const counted = this.#levels.reduce((sum, level) => sum + level.count, 0);
    check(this.#levels.length > 0 && counted === classes && 8 * word === payload.byteLength);
  }

  /** @param {number} width */
  #read(width) {
    check(this.#at + width <= 8 * this.#payload.byteLength);
    let value = 0;
    for (let bit = 0; bit < width; bit++, this.#at++) {
      value |= ((this.#payload.getUint8(Math.floor(this.#at / 8)) >> (this.#at % 8)) & 1) << bit;
    }
    return value;
  }

  /** @param {number} limit */
  #number(limit) {
    let width = 0;
    while (!this.#read(1)) check(++width < 31);
    const number = this.#read(width) + 2 ** width - 1;
    check(number <= limit);
    return number;
  }

  /**
   * Reads a count, and then so many items.
   * @template T
   * @param {number} limit
   * @param {(index: number) => T} item
   */
  #list(limit, item) {
    return Array.from({ length: this.#number(limit) }, (_, index) => item(index));
  }

  /**
   * Returns NaN if every layer bumps the hash.
   * @param {number} level
   * @param {bigint} hash
   */
  #retrieve(level, hash) {
    const { width, layers } = this.#levels[level];
    for (const [layer, { blocks, word }] of layers.entries()) {
      const state = salted(hash, BigInt(32 * level + layer));
      const slot = Number((state * BigInt(64 * blocks - 63)) >> 64n);
      const bucket = Math.floor(slot / 128);
      const code = (this.#payload.getUint8(8 * word + Math.floor(bucket / 4)) >> (2 * (bucket % 4))) & 3;
      if (slot % 128 < [0, 18, 39, 128][code]) continue;
      const terms = (step(state) | 1n) << BigInt(slot % 64);
      const halves = [0n, 32n, 64n, 96n].map((shift) => Number(BigInt.asIntN(32, terms >> shift)));
      const first = 8 * (word + Math.ceil(blocks / 64) + Math.floor(slot / 64) * width);
      let value = 0;
      for (let at = first; at < first + 8 * width; at += 8) {
        const next = slot % 64 ? at + 8 * width : at;
        let picked = [at, at + 4, next, next + 4].reduce((sum, from, i) => sum ^ (this.#payload.getInt32(from, true) & halves[i]), 0);
        for (let shift = 16; shift > 0; shift >>= 1) picked ^= picked >>> shift;
        value = (value << 1) | (picked & 1);
      }
      return (value ^ Number(step(step(state)) >> BigInt(64 - width))) >>> 0;
    }
    return NaN;
  }

  /** @param {Uint8Array} stem */
  #classOf(stem) {
    const hash = xxh64(stem, this.#seed);
    for (let level = 0, value = 0, first = 0; level < this.#levels.length && value < 1 << 16; level++) {
      const { width, count } = this.#levels[level];
      value = value * 2 ** width + this.#retrieve(level, hash);
      if (value < count) return first + value;
      value -= count;
      first += count;
    }
    return -1;
  }

  /** @param {Uint8Array} key */
  contains(key) {
    for (let cut = key.length, ending = ""; cut >= 0 && ending.length <= 32; ending = String.fromCharCode(key[--cut]) + ending) {
      if (this.#classesOf.get(ending)?.has(this.#classOf(key.subarray(0, cut)))) return true;
    }
    return false;
  }
}

/** @param {Uint8Array} bytes */
const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * @param {Uint8Array} bytes
 * @param {number} end
 */
const soundTo = (bytes, end) => viewOf(bytes).getUint32(end, true) === crc32(bytes.subarray(0, end));

/**
 * Checks what begins a file of either format version.
 * @param {Uint8Array} bytes
 */
function versionOf(bytes) {
  if (bytes.subarray(0, 8).some((byte, i) => byte !== MAGIC[i])) {
    throw new FilterError(`not a Bloomspell filter${whatItIs(bytes.subarray(0, HEADER))}`);
  }
  if (bytes.length < HEADER) throw new FilterError("truncated; copy it again");
  const version = viewOf(bytes).getUint16(8, true);
  if (version > 2) throw new FilterError(`format version ${version} is too new for this reader`);
  if (version === 0 || !soundTo(bytes, 108)) throw new FilterError("corrupt header; copy it again");
  return version;
}

/**
 * Returns a file's filter: all of version 1, or the first section of version 2.
 * @param {Uint8Array} file
 */
function filterIn(file) {
  if (versionOf(file) === 1) return file;
  const lengths = Array.from({ length: 11 }, (_, i) => Number(viewOf(file).getBigUint64(16 + 8 * i, true)));
  const size = lengths.reduce((sum, length) => sum + length, HEADER);
  if (file.length < size) throw new FilterError("truncated; copy it again");
  const first = file.subarray(HEADER, HEADER + lengths[0]);
  check(file.length === size && first.length >= HEADER && MAGIC.every((byte, i) => first[i] === byte) && versionOf(first) === 1);
  return first;
}

/** A filter file's bytes, verified once. */
export class Filter {
  #bytes;
  #bits;
  #hashes;
  #seed;
  #parameter;
  #turkic;
  #compact;

  /** @param {Uint8Array} file */
  constructor(file) {
    const bytes = filterIn(file);
    const view = viewOf(bytes);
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
    if (bytes[10] >= 128 && bytes[10] <= 131) throw new FilterError("not a Bloomspell filter; name the .bloom file beside it");
    if (flags & 32 || /-x-parts\0*$/.test(String.fromCharCode(...bytes.subarray(72, 108)))) {
      throw new FilterError("some of its words are compounds or stems, which this reader cannot read; use the npm package");
    }
    if (!KINDS.includes(bytes[10]) || bytes[11] !== 1 || flags & ~11 || view.getBigUint64(64) !== 0n) {
      throw new FilterError("it uses a feature that is too new for this reader");
    }
    const epsilon = view.getFloat64(48, true);
    const counted = view.getBigInt64(32, true) >= 0n && view.getBigInt64(40, true) >= 0n;
    const possible = epsilon > 0 && epsilon < 1 && counted && this.#fitsKind(bytes[10]);
    check(possible && bytes.length === size && soundTo(bytes, size - 4));
    const payload = new DataView(bytes.buffer, bytes.byteOffset + HEADER, size - HEADER - 4);
    this.#compact = bytes[10] === COMPACT ? new Compact(payload, this.#seed) : undefined;
  }

  /** The fingerprint width and the segment exponent of a fuse filter. */
  get #geometry() {
    return [this.#parameter & 0xffn, (this.#parameter >> 8n) & 0xffffffn];
  }

  /** @param {number} kind */
  #fitsKind(kind) {
    if (kind !== FUSE) {
      const [bits, hashes] = [this.#bits, this.#hashes];
      const fits = {
        [CLASSIC]: true,
        [PARTITIONED]: bits >= hashes,
        [BLOCKED]: bits % 512n === 0n,
        [COUNTING]: bits % 4n === 0n,
        [COMPACT]: bits % 64n === 0n && hashes === 1,
      };
      return fits[kind] && bits > 0n && hashes >= 1 && hashes <= 1024 && this.#parameter === 0n;
    }
    const [width, exponent] = this.#geometry;
    if (this.#hashes !== 3 || width < 1n || width > 64n || exponent < 1n || exponent > 18n) return false;
    return this.#bits % (width << exponent) === 0n && this.#bits >= (3n * width) << exponent;
  }

  /** @param {bigint} hash */
  #fuseContains(hash) {
    const [width, exponent] = this.#geometry;
    let state = salted(hash, this.#parameter >> 32n);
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
    const encoded = UTF8.encode(this.ignoreCase ? this.#fold(key) : key);
    if (this.#compact) return this.#compact.contains(encoded);
    const kind = this.#bytes[10];
    const hash = xxh64(encoded, this.#seed);
    if (kind === FUSE) return this.#fuseContains(hash);
    for (let i = 0, state = hash; i < this.#hashes; i++, state = step(state)) {
      let bit;
      if (kind === CLASSIC) bit = (state * this.#bits) >> 64n;
      else if (kind === COUNTING) bit = 4n * ((state * (this.#bits / 4n)) >> 64n);
      else if (kind === BLOCKED) bit = 512n * ((hash * (this.#bits / 512n)) >> 64n) + (step(state) >> 55n);
      else bit = ((BigInt(i) << 64n) + state) * (this.#bits / BigInt(this.#hashes)) >> 64n;
      if (!((this.#bytes[HEADER + Number(bit >> 3n)] >> Number(bit & 7n)) & (kind === COUNTING ? 15 : 1))) return false;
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
