const LAYERS = 256;
/** Where the tail of a 256-layer ziggurat begins, and the area of each layer (Marsaglia and Tsang). */
const TAIL = 3.654152885361009;
const AREA = 0.004928673233974658;
const TWO_TO_32 = 2 ** 32;
const TWO_TO_23 = 2 ** 23;
const BLOCK = 256;

const bell = (x: number): number => Math.exp(-0.5 * x * x);

/** The right edge of each layer, from the base upward. */
const edges = new Float64Array(LAYERS + 1);
edges.set([AREA / bell(TAIL), TAIL]);
for (let layer = 2; layer < LAYERS; layer++)
  edges[layer] = Math.sqrt(-2 * Math.log(AREA / edges[layer - 1] + bell(edges[layer - 1])));
const heights = edges.map(bell);
const steps = edges.map((edge) => edge / TWO_TO_23);

/** Doty-Humphrey's sfc32: 128 bits of state, one word of which counts, so that no stream has a short cycle. */
class Words {
  readonly state = new Int32Array(4);

  seed(seed: number, stream: number, purpose: number): void {
    this.state.set([seed % TWO_TO_32, Math.floor(seed / TWO_TO_32) * 2 + purpose, stream, 1]);
    for (let round = 0; round < 20; round++) this.next();
  }

  next(): number {
    const { state } = this;
    const word = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + word;
    return word;
  }
}

/** Seeded variates. Each stream of a seed is a sequence of its own. */
export class Random {
  /** Standard normals, made a block at a time. Those before `used` are spent. */
  readonly normals = new Float64Array(BLOCK);
  used = BLOCK;
  private readonly forBlocks = new Words();
  private readonly forRest = new Words();

  constructor(seed: number, stream = 0) {
    this.reseed(seed, stream);
  }

  reseed(seed: number, stream: number): void {
    this.forBlocks.seed(seed, stream, 0);
    this.forRest.seed(seed, stream, 1);
    this.used = BLOCK;
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.forRest.next() >>> 0) + 0.5) / TWO_TO_32;
  }

  normal(): number {
    if (this.used === BLOCK) this.refill();
    return this.normals[this.used++];
  }

  /** A word's low 8 bits choose the layer and its other 24 the place. `Words.next` is written out, to stay in registers. */
  refill(): void {
    const { normals } = this;
    const { state } = this.forBlocks;
    const [outer, step] = [edges, steps];
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let counter = state[3];
    for (let at = 0; at < BLOCK; at++) {
      const word = (((a + b) | 0) + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + word) | 0;
      const layer = word & 255;
      const x = ((word >> 8) + 0.5) * step[layer];
      normals[at] = x;
      if (Math.abs(x) >= outer[layer + 1]) this.settleEdge(at, layer);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = counter;
    this.used = 0;
  }

  /** The one draw in seventy that is not certain to lie under the curve. */
  private settleEdge(at: number, firstLayer: number): void {
    let x = this.normals[at];
    for (let layer = firstLayer; Math.abs(x) >= edges[layer + 1];) {
      if (layer === 0) {
        x = Math.sign(x) * this.tail();
        break;
      }
      if (heights[layer] + this.uniform() * (heights[layer + 1] - heights[layer]) < bell(x)) break;
      const word = this.forRest.next();
      layer = word & 255;
      x = ((word >> 8) + 0.5) * steps[layer];
    }
    this.normals[at] = x;
  }

  private tail(): number {
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL;
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return TAIL + beyond;
    }
  }
}
