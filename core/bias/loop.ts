// The loop of active bias: from the device's current, through the PNP transistor, back to the device's input.
import { angleDegrees, magnitude, type Complex } from '../values/complex.js';
import { PNP } from './device-models.js';
import { NodalEquations, portVolts, slopesOf } from './nodal.js';
import type { StageState } from './stage-circuit.js';

const SWEEP = { fromHertz: 1, toHertz: 100e6, stepsPerDecade: 10 };

/** Bode's return ratio of the device's transconductance. */
function loopGain({ circuit, nodeVolts }: StageState, hertz: number): Complex {
  const equations = new NodalEquations(circuit, 2 * Math.PI * hertz);
  const [device] = circuit.transistors;
  for (const transistor of circuit.transistors) {
    const { input, output, common } = transistor.terminals;
    const slopes = slopesOf(transistor.model, portVolts(transistor.terminals, nodeVolts), 'input');
    // The device is so fast that only the PNP transistor's stored charge counts.
    const stored = transistor === device ? 0 : (slopes.output * hertz) / PNP.transitHertz;
    equations.addControlled([input, common], [input, common], { re: slopes.input, im: stored });
    if (transistor === device) equations.addCurrent([output, common], slopes.output);
    else equations.addControlled([output, common], [input, common], { re: slopes.output, im: 0 });
  }
  const voltsAt = equations.solve();
  const input = voltsAt(device.terminals.input);
  const common = voltsAt(device.terminals.common);
  return { re: common.re - input.re, im: common.im - input.im };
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
