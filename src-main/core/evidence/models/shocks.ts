import { seededRandom, type Random } from '../../stats/basics/random';

// The models draw some 300 million normals, which is too many for the general generator: this one is ten times faster.

const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

const bell = (x: number): number => Math.exp((-x * x) / 2);

/** The right edges of the ziggurat's layers, from the widest. The first stands for the base with its tail. */
const EDGES = new Float64Array(LAYERS + 1);
[EDGES[0], EDGES[1]] = [LAYER_AREA / bell(TAIL_START), TAIL_START];
for (let layer = 2; layer < LAYERS; layer++)
  EDGES[layer] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[layer - 1] + bell(EDGES[layer - 1])));

/** Blackman and Vigna's xoshiro128**, with normals by Marsaglia and Tsang's ziggurat. */
export class Shocks implements Random {
  private readonly state: Int32Array;

  constructor(seed: number) {
    const { uniform } = seededRandom(seed);
    this.state = Int32Array.from({ length: 4 }, () => uniform() * 2 ** 32);
  }

  uniform(): number {
    return (this.bits() + 2 ** 31 + 0.5) / 2 ** 32;
  }

  normal(): number {
    // The low bits choose the layer, and the rest the place in it.
    const bits = this.bits();
    const layer = bits & (LAYERS - 1);
    const x = ((bits >> 7) + 0.5) * 2 ** -24 * EDGES[layer];
    return Math.abs(x) < EDGES[layer + 1] ? x : this.nearTheCurve(x, layer);
  }

  private nearTheCurve(x: number, layer: number): number {
    if (layer > 0) {
      const [low, high] = [bell(EDGES[layer]), bell(EDGES[layer + 1])];
      return low + this.uniform() * (high - low) < bell(x) ? x : this.normal();
    }
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return Math.sign(x) * (TAIL_START + beyond);
    }
  }

  private bits(): number {
    const { state } = this;
    const scaled = Math.imul(state[1], 5);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = (state[3] << 11) | (state[3] >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9);
  }
}
