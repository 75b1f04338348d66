// Solved copper as a SPICE subcircuit of linear elements, which is passive and carries direct current.
//
// Each terminal and each mode of the model is a winding: an inductor that is coupled to the others. The matrices of
// resistance and elastance are sums of terms of rank one. Each term is one element behind an ideal transformer, which
// controlled sources make. So every loss is a true resistor, and has its thermal noise.
import { Subcircuit } from '../../circuits/spice/subcircuit.js';
import type { CopperModel } from '../../copper/model.js';
import { sheetResistance } from '../../copper/surface.js';
import { ROUNDING } from '../../values/constants.js';

/** A mode's current has no natural size, so each is scaled to have this inductance. */
const MODE_HENRIES = 1e-9;
/** A coupling coefficient below this is left out. */
const NEGLIGIBLE = 1e-7;

type Entries = (row: number, column: number) => number;

/** `weight`·turns·turnsᵀ. */
interface Term {
  weight: number;
  turns: Float64Array;
}

/** Its pins are the terminals, and then the ground. The losses are exact at `frequency`. */
export function writeCopperSubcircuit(model: CopperModel, frequency: number, name: string): string {
  const { terminals, substrate } = model;
  const size = terminals + model.modes;
  const { inductance, squares, elastance, slabElastance } = scaledMatrices(model);
  const subcircuit = new Subcircuit(frequency);
  const pins = Array.from({ length: terminals }, (_, terminal) => `t${terminal + 1}`);
  addWindings(subcircuit, pins, inductance, size);

  const surfaceOhms = sheetResistance(substrate, frequency);
  for (const term of termsOf(squares, size)) {
    const node = addTransformer(subcircuit, term);
    subcircuit.addElement(`R${node}`, node, 'ref', surfaceOhms * term.weight);
  }
  // The slab's loss is one of Debye's relaxations, with its peak at `frequency`. There it adds as much reactance as
  // resistance, so that much is taken from the plain capacitors.
  const lossy: Entries = (row, column) => substrate.lossTangent * slabElastance(row, column);
  for (const term of termsOf(lossy, size)) {
    const node = addTransformer(subcircuit, term);
    subcircuit.addElement(`R${node}`, node, 'ref', term.weight / (Math.PI * frequency));
    subcircuit.addElement(`C${node}`, node, 'ref', 1 / (2 * term.weight));
  }
  for (const term of termsOf((row, column) => elastance(row, column) - lossy(row, column), size)) {
    const node = addTransformer(subcircuit, term);
    subcircuit.addElement(`C${node}`, node, 'ref', 1 / term.weight);
  }
  const note = 'The tracks, pads and vias, with their coupling and loss, from a field solution.';
  return subcircuit.write(name, [...pins, 'ref'], note);
}

/** As `copperImpedance` takes them: the losses of a high mode couple it to nothing. */
function scaledMatrices(model: CopperModel): Record<'inductance' | 'squares' | 'elastance' | 'slabElastance', Entries> {
  const size = model.terminals + model.modes;
  const scales = Array.from({ length: size }, (_, row) =>
    row < model.terminals ? 1 : Math.sqrt(MODE_HENRIES / model.inductance[row * size + row]),
  );
  const scaled =
    (matrix: Float64Array, coupled = size): Entries =>
    (row, column) => {
      const isKept = row === column || Math.max(row, column) < coupled;
      return isKept ? scales[row] * scales[column] * matrix[row * size + column] : 0;
    };
  const lossesCoupled = model.terminals + model.lowModes;
  return {
    inductance: scaled(model.inductance),
    elastance: scaled(model.elastance),
    squares: scaled(model.squares, lossesCoupled),
    slabElastance: scaled(model.slabElastance, lossesCoupled),
  };
}

/** In winding k, Vk measures the current, and Ek inserts the sum that the transformers make at the node dk. */
function addWindings(subcircuit: Subcircuit, pins: string[], inductance: Entries, size: number): void {
  for (let row = 0; row < size; row++) {
    const k = row + 1;
    subcircuit.addElement(`V${k}`, pins[row] ?? 'ref', `a${k}`, '0');
    subcircuit.addElement(`L${k}`, `a${k}`, `b${k}`, inductance(row, row));
    subcircuit.addElement(`E${k}`, `b${k}`, 'ref', `d${k}`, 'ref', '1');
    // One siemens with no noise.
    subcircuit.addElement(`G${k}`, `d${k}`, 'ref', `d${k}`, 'ref', '1');
    for (let column = 0; column < row; column++) {
      const coupling = inductance(row, column) / Math.sqrt(inductance(row, row) * inductance(column, column));
      if (Math.abs(coupling) < NEGLIGIBLE) continue;
      subcircuit.addElement(`K${k}_${column + 1}`, `L${k}`, `L${column + 1}`, coupling);
    }
  }
}

/** Returns the node for the term's element. */
function addTransformer(subcircuit: Subcircuit, { turns }: Term): string {
  const node = subcircuit.newNode();
  turns.forEach((ratio, row) => {
    if (ratio === 0) return;
    const k = row + 1;
    subcircuit.addElement(`F${node}_${k}`, 'ref', node, `V${k}`, ratio);
    subcircuit.addElement(`G${node}_${k}`, 'ref', `d${k}`, node, 'ref', ratio);
  });
  return node;
}

/** Cholesky's method for a matrix that may be singular: all the pads of one net hold the same charge. */
function termsOf(matrix: Entries, size: number): Term[] {
  const terms: Term[] = [];
  const remaining: Entries = (row, column) =>
    terms.reduce((rest, { weight, turns }) => rest - weight * turns[row] * turns[column], matrix(row, column));
  for (let pivot = 0; pivot < size; pivot++) {
    const weight = remaining(pivot, pivot);
    if (weight <= ROUNDING * matrix(pivot, pivot)) continue;
    const turns = new Float64Array(size);
    for (let row = pivot; row < size; row++) {
      const entry = remaining(row, pivot);
      if (Math.abs(entry) > NEGLIGIBLE * Math.sqrt(weight * matrix(row, row))) turns[row] = entry / weight;
    }
    terms.push({ weight, turns });
  }
  return terms;
}
