// ngspice solves each biased board from its footprints and nets alone, with its own device models.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { itemsById } from '../../build/core/circuits/parts.js';
import { biasedBoard, changed, DEVICES, ladderFor } from '../core/bias/stages.js';
import { runNgspice } from '../support/ngspice.js';

const THERMAL_VOLTS = 0.0256926;
const junction = (amperes, vbe, beta) => `IS=${amperes * Math.exp(-vbe / THERMAL_VOLTS)} BF=${beta} TNOM=25`;

function deviceLines(
  { device, bias },
  { input, output, common },
  { beta = bias.beta, threshold = bias.threshold, xtb = 0 },
) {
  if (device === 'self-biased') return `Rdevice ${output} ${common} ${bias.volts / bias.amperes}`;
  if (device === 'bipolar') {
    return `Q1 ${output} ${input} ${common} npn\n.model npn NPN ${junction(bias.amperes, bias.vbe, beta)} XTB=${xtb}`;
  }
  const kp = (2 * bias.amperes) / (bias.gateVolts - bias.threshold) ** 2;
  return `M1 ${output} ${input} ${common} ${common} fet\n.model fet NMOS LEVEL=1 VTO=${threshold} KP=${kp} TNOM=25`;
}

/** `Vprobe` stands at the device's output, and `Vloop` at its input. */
function netlistOf({ board, built }, device, corner = {}) {
  const values = new Map([...itemsById(built), ...board.added.map((part) => [part.id, part])]);
  const nodeOf = ({ net }) => (net === 'GND' ? '0' : net);
  const lines = board.footprints.flatMap(({ id, kind, pads }) => {
    const nodes = pads.map(nodeOf);
    if (kind === 'chip') return `${id} ${nodes.join(' ')} ${values.get(id).value}`;
    if (kind === 'coaxial') return `R${id} ${nodes[0]} 0 50`;
    if (kind === 'header')
      return `V${id} ${nodes[0]} 0 ${id === 'J3' ? device.bias.supplyVolts : device.bias.negativeVolts}`;
    if (kind === 'bias-transistor') {
      return `${id} ${nodes[2]} ${nodes[0]} ${nodes[1]} pnp\n.model pnp PNP ${junction(2e-3, 0.65, 290)} TF=1.59n`;
    }
    const [input, output, common] = ['input', 'output', 'common'].map((role) =>
      nodeOf(pads.find((pad) => pad.role === role)),
    );
    return [
      `Vloop gate ${input} 0 ac 1\nEback back 0 ${input} 0 1\nVprobe ${output} drain 0`,
      `Evolts volts 0 drain ${common} 1\nHamperes amperes 0 Vprobe 1\nHsupply drawn 0 VJ3 -1`,
      deviceLines(device, { input: 'gate', output: 'drain', common }, corner),
    ];
  });
  return `${lines.join('\n')}\n.options reltol=1e-6`;
}

function pointInNgspice(circuit, device, corner = {}) {
  const commands = `set temp=${corner.celsius ?? 25}\nop\nprint v(volts) v(amperes) v(drawn)`;
  const [volts, amperes, supplyAmperes] = runNgspice(netlistOf(circuit, device, corner), commands);
  return { volts, amperes, supplyAmperes };
}

const assertNear = (found, wanted) => assert.ok(Math.abs(found / wanted - 1) < 2e-3, `${found} is not ${wanted}`);
const AWKWARD = {
  input: 'shunt 10 kohm; series 22 ohm; shunt 470 ohm',
  transistor: 'feedback 1 kohm + 100 pF',
  output: 'shunt 330 ohm; series 4.7 ohm; short-stub 70 90 at 2 GHz',
};

for (const [name, device] of Object.entries(DEVICES)) {
  test(`${name}: the operating point, the supply current and the spread agree with ngspice`, () => {
    for (const parts of [undefined, AWKWARD]) {
      const circuit = biasedBoard(ladderFor(device, parts), device);
      const [{ point, spread, supplyAmperes }] = circuit.bias.stages;
      const found = pointInNgspice(circuit, device);
      assertNear(point.volts, found.volts);
      assertNear(point.amperes, found.amperes);
      assertNear(supplyAmperes, found.supplyAmperes);
      if (!spread) continue;

      const assertRange = ({ amperes }, corners) => {
        const currents = corners.map((corner) => pointInNgspice(circuit, device, corner).amperes);
        assertNear(amperes[0], Math.min(found.amperes, ...currents));
        assertNear(amperes[1], Math.max(found.amperes, ...currents));
      };
      const isBipolar = device.device === 'bipolar';
      assertRange(
        spread.overDevice,
        spread.deviceRange.map((value) => (isBipolar ? { beta: value } : { threshold: value })),
      );
      // SPICE would warm a FET as a silicon one.
      if (isBipolar) {
        assertRange(
          spread.overTemperature,
          spread.celsius.flatMap((celsius) => [-1.5, 1.5].map((xtb) => ({ celsius, xtb }))),
        );
      }
    }
  });
}

test('the phase margin of active bias is no more than ngspice finds at a FET’s gate, and close to it', () => {
  const device = DEVICES.activeEnhancement;
  for (const input of ['shunt 22 nH', 'shunt 10 kohm']) {
    const circuit = biasedBoard(ladderFor(device, { input }), device);
    const commands = `set temp=25
ac dec 100 1 100meg
let loop = -v(back)/v(gate)
let phase = 180/pi*cph(loop)
let gain = db(loop)
meas ac crossing find phase when gain=0
print real(crossing)`;
    const margin = 180 + runNgspice(netlistOf(circuit, device), commands).at(-1);
    const [{ phaseMargin }] = circuit.bias.stages;
    assert.ok(phaseMargin <= margin && phaseMargin > margin - 10, `${phaseMargin}° against ${margin}°`);
  }
});

test('a bias network with feedback comes up from a sudden supply, and settles', () => {
  for (const device of [
    DEVICES.bipolar,
    DEVICES.enhancement,
    DEVICES.activeBipolar,
    DEVICES.activeEnhancement,
    changed(DEVICES.activeBipolar, { supplyVolts: 9 }),
  ]) {
    const circuit = biasedBoard(ladderFor(device), device);
    const commands = `set temp=25
tran 2u 6m uic
meas tran lowest min v(amperes) from=5m
meas tran highest max v(amperes) from=5m
print real(lowest) real(highest)`;
    const netlist = netlistOf(circuit, device).replace('reltol=1e-6', 'method=gear');
    for (const amperes of runNgspice(netlist, commands).slice(-2))
      assertNear(amperes, circuit.bias.stages[0].point.amperes);
  }
});
