// The loop of active bias: from the device's current, through the PNP transistor, back to the device's input.
import { angleDegrees, magnitude, type Complex } from '../values/complex.js';
import { PNP } from './device-models.js';
import { NodalEquations, portVolts, slopesOf } from './nodal.js';
import type { StageState } from './stage-circuit.js';

const SWEEP = { fromHertz: 1, toHertz: 100e6, stepsPerDecade: 10 };

/** The loop is cut at the PNP transistor's collector, so that feedback in the signal's path is not taken for it. */
function loopGain({ circuit, nodeVolts }: StageState, hertz: number): Complex {
  const equations = new NodalEquations(circuit, 2 * Math.PI * hertz);
  const [device, pnp] = circuit.transistors.map(({ terminals, model }) => ({
    ...terminals,
    control: [terminals.input, terminals.common],
    slopes: slopesOf(model, portVolts(terminals, nodeVolts), 'input'),
  }));
  equations.addControlled(device.control, device.control, { re: device.slopes.input, im: 0 });
  equations.addControlled([device.output, device.common], device.control, { re: device.slopes.output, im: 0 });
  // The device is so fast that only the PNP transistor's stored charge counts.
  const siemens = pnp.slopes.output;
  equations.addControlled(pnp.control, pnp.control, { re: pnp.slopes.input, im: (siemens * hertz) / PNP.transitHertz });
  equations.addControlled(['ground', pnp.common], pnp.control, { re: siemens, im: 0 });
  equations.addCurrent([pnp.output, 'ground'], 1);

  const [base, emitter] = pnp.control.map(equations.solve());
  return { re: siemens * (emitter.re - base.re), im: siemens * (emitter.im - base.im) };
}

/** In degrees: the least by which the loop's phase is short of half a turn, wherever its gain is above 1. */
export function phaseMarginOf(state: StageState): number {
  let margin = 180;
  let phase = 0;
  let wasAboveOne = false;
  for (let hertz = SWEEP.fromHertz; hertz <= SWEEP.toHertz; hertz *= 10 ** (1 / SWEEP.stepsPerDecade)) {
    const gain = loopGain(state, hertz);
    const angle = angleDegrees(gain);
    phase = angle + 360 * Math.round((phase - angle) / 360);
    const isAboveOne = magnitude(gain) >= 1;
    if (isAboveOne || wasAboveOne) margin = Math.min(margin, 180 + phase);
    wasAboveOne = isAboveOne;
  }
  return margin;
}
