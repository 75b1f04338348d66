import { Matrix, solveInPlace } from './matrix.js';

/**
 * The last two ports of an N-port, which take a transistor. It works in place, on the N-port's S matrix and on the
 * correlation matrix of its noise waves (Wedge and Rutledge, 1992). Its other ports are called the rest.
 */
export class Socket {
  /** Sd·Se: what comes back to the transistor, for what leaves it. */
  readonly loop = new Matrix(2);

  private readonly s: Blocks;
  private readonly noise: Blocks;
  /** I − Sd·Se, with the identity beside it to become its inverse. */
  private readonly system = new Matrix(2, 4);
  private readonly returnDifference = this.system.block(0, 0, 2);
  private readonly inverse = this.system.block(0, 2, 2);
  /** To the rest, from a wave that the transistor sends out. */
  private readonly fromTransistor: Matrix;
  /** To the rest, from a wave that goes into the transistor. */
  private readonly throughTransistor: Matrix;
  private readonly scratch: Matrix;

  constructor(s: Matrix, noise: Matrix, rest: number) {
    this.s = blocksOf(s, rest);
    this.noise = blocksOf(noise, rest);
    this.fromTransistor = new Matrix(rest, 2);
    this.throughTransistor = new Matrix(rest, 2);
    this.scratch = new Matrix(rest, 2);
  }

  connect(transistor: Matrix): void {
    const { s, fromTransistor, throughTransistor } = this;
    this.loop.reset().addProduct(transistor, s.own);
    this.returnDifference.reset(1).addProduct(transistor, s.own, -1);
    this.inverse.reset(1);
    solveInPlace(this.system);
    fromTransistor.reset().addProduct(s.toRest, this.inverse);
    throughTransistor.reset().addProduct(fromTransistor, transistor);
    s.rest.addProduct(throughTransistor, s.fromRest);
  }

  /** After `connect`, with the correlation matrix of the transistor's own noise waves. */
  connectNoise(transistorNoise: Matrix): void {
    const { noise, fromTransistor, throughTransistor, scratch } = this;
    noise.rest.addProduct(throughTransistor, noise.fromRest);
    noise.toRest.addProduct(throughTransistor, noise.own);
    noise.rest.addProductWithAdjoint(noise.toRest, throughTransistor);
    scratch.reset().addProduct(fromTransistor, transistorNoise);
    noise.rest.addProductWithAdjoint(scratch, fromTransistor);
  }
}

type Blocks = Record<'rest' | 'toRest' | 'fromRest' | 'own', Matrix>;

function blocksOf(whole: Matrix, rest: number): Blocks {
  return {
    rest: whole.block(0, 0, rest),
    toRest: whole.block(0, rest, rest, 2),
    fromRest: whole.block(rest, 0, 2, rest),
    own: whole.block(rest, rest, 2),
  };
}
