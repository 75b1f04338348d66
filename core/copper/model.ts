import { InputError } from '../errors.js';
import { checkedSubstrate, type Substrate } from '../lines/substrate.js';
import { checked } from '../values/check.js';

/**
 * The copper as a small circuit that does not depend on frequency. It is plain data.
 *
 * Its unknowns are the terminals' currents, and then those of the copper's modes, lowest first. Each matrix is
 * symmetric, with `terminals + modes` rows one after another. Their impedance is
 * jω·inductance + Rs·squares + (elastance + j·tanδ·slabElastance)/jω, where Rs is the surface resistance.
 */
export interface CopperModel {
  substrate: Required<Substrate>;
  terminals: number;
  modes: number;
  /** The first modes, whose losses couple them to one another. Each of the rest is only damped. */
  lowModes: number;
  inductance: Float64Array;
  squares: Float64Array;
  elastance: Float64Array;
  slabElastance: Float64Array;
  /** Derivatives by the logarithm of the height, if they were asked for. */
  heightSlopes?: { inductance: Float64Array; elastance: Float64Array };
  /** The size of the mesh. */
  cells: number;
  /** The frequencies up to which the slab is thin enough, the board small enough, and the mesh fine enough. */
  range: { height: number; size: number; mesh: number };
}

/** The most by which `varyCopper` changes εr or the height, as a share. */
const MOST_VARIATION = 0.2;

/**
 * The same copper on a slightly different slab, to the first order and at almost no cost. `model` must come straight
 * from `reduceCopper`, and with `variableHeight` if the height is to change.
 */
export function varyCopper(model: CopperModel, change: { er?: number; height?: number }): CopperModel {
  const { substrate, heightSlopes } = model;
  const { er = substrate.er, height = substrate.height } = change;
  const near = { atLeast: 1 - MOST_VARIATION, atMost: 1 + MOST_VARIATION };
  const erRatio = checked(er / substrate.er, 'The ratio of the new εr to the old', near, 'er');
  const heightRatio = checked(height / substrate.height, 'The ratio of the new height to the old', near, 'height');
  if (heightRatio !== 1 && !heightSlopes) {
    throw new InputError('missing-value', 'To vary the height, reduce the copper with variableHeight.', {
      field: 'height',
    });
  }
  const rise = Math.log(heightRatio);
  // The slab's part of the elastance goes as 1/εr.
  const slabChange = 1 / erRatio - 1;
  return {
    ...model,
    substrate: checkedSubstrate({ ...substrate, er, height }),
    inductance: model.inductance.map((value, at) => value + rise * (heightSlopes?.inductance[at] ?? 0)),
    elastance: model.elastance.map(
      (value, at) => value + slabChange * model.slabElastance[at] + rise * (heightSlopes?.elastance[at] ?? 0),
    ),
    slabElastance: model.slabElastance.map((value) => value / erRatio),
  };
}
