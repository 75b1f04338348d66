// Devices and ladders for the tests of the bias network and its schematic.
import fc from 'fast-check';
import { designBias } from '../../../build/core/bias/design-bias.js';
import { stageRules } from '../../../build/core/bias/stage-rules.js';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { numbered } from '../../../build/core/circuits/parts.js';
import { boardOf, FREQUENCY } from '../boards/ladders.js';

export const deviceOf = (device, bias) => ({ device, package: 'SOT-343', pins: 'BECE', bias });
export const changed = (device, bias) => ({ ...device, bias: { ...device.bias, ...bias } });

const bipolar = deviceOf('bipolar', { volts: 2.5, amperes: 0.02, supplyVolts: 5, beta: 250, vbe: 0.85 });
const enhancement = deviceOf('enhancement-fet', {
  volts: 3,
  amperes: 0.03,
  supplyVolts: 5,
  gateVolts: 0.5,
  threshold: 0.35,
});
const depletion = deviceOf('depletion-fet', {
  volts: 2,
  amperes: 0.01,
  supplyVolts: 5,
  gateVolts: -0.4,
  threshold: -0.7,
});

export const DEVICES = {
  bipolar,
  belowVbe: changed(bipolar, { volts: 0.7, amperes: 1e-3 }),
  activeBipolar: changed(bipolar, { active: true }),
  enhancement,
  activeEnhancement: changed(enhancement, { active: true }),
  depletion,
  negativeGate: changed(depletion, { negativeVolts: -5 }),
  gainBlock: deviceOf('self-biased', { volts: 3.4, amperes: 0.04, supplyVolts: 5 }),
};

/** A stage that suits the device, with the chips that it needs in its common lead. */
export function ladderFor(device, { input = 'shunt 22 nH', transistor = '', output = 'shunt 10 nH + 10 ohm' } = {}) {
  const { leadChips } = stageRules(device, { frequency: FREQUENCY });
  const parts = parseParts(`series 22 pF; ${input}; transistor ${transistor}; ${output}; series 10 pF`);
  return parts.map((part) => (part.kind === 'network' && leadChips ? { ...part, commonLead: leadChips } : part));
}

export function biasOf(ladder, ...devices) {
  return designBias(typeof ladder === 'string' ? parseParts(ladder) : ladder, devices, { frequency: FREQUENCY });
}

export function biasedBoard(ladder, ...devices) {
  const drawn = numbered(ladder);
  const bias = biasOf(drawn, ...devices);
  return { bias, ...boardOf(drawn, { wiring: bias.wiring, pinouts: devices, silkscreen: false }) };
}

const between = (min, max, unit) => fc.integer({ min, max }).map((count) => count * unit);

/** Small-signal devices, on supplies with at least a volt to spare. */
export const anyDevice = fc
  .record({
    kind: fc.constantFrom('bipolar', 'enhancement-fet', 'depletion-fet', 'self-biased'),
    volts: between(10, 50, 0.1),
    amperes: between(1, 60, 1e-3),
    spare: between(15, 50, 0.1),
    beta: between(40, 400, 1),
    vbe: between(65, 95, 0.01),
    threshold: between(20, 120, 0.01),
    share: between(30, 80, 0.01),
    isOther: fc.boolean(),
  })
  .map(({ kind, volts, amperes, spare, beta, vbe, threshold, share, isOther }) => {
    const own = {
      bipolar: { beta, vbe, active: isOther },
      'enhancement-fet': { threshold: threshold / 2, gateVolts: threshold / 2 + share / 3, active: isOther },
      'depletion-fet': {
        threshold: -threshold,
        gateVolts: -share * threshold,
        negativeVolts: isOther ? -5 : undefined,
      },
    };
    return deviceOf(kind, { volts, amperes, supplyVolts: volts + spare, ...own[kind] });
  });
