// Makes a synthetic lot of the app note's amplifier, and feeds it to the dashboard's plots.
const UNIT_COUNT = 40;
const TOLERANCE = 0.05;
const FREQUENCIES = Array.from({ length: 201 }, (_, point) => 3e9 + point * 10e6);

/** Seeded, so that every visit shows the same lot. */
let seed = 7;
function withinTolerance(value) {
  seed = (seed * 16807) % 2147483647;
  return value * (1 + TOLERANCE * ((2 * seed) / 2147483647 - 1));
}

/** `vary` gives an inductor's or a capacitor's real value from its marked one. */
function sweepAmplifier(transistor, vary) {
  const inductor = (henries) => ({ kind: 'inductor', value: vary(henries), q: 60 });
  const capacitor = (farads) => ({ kind: 'capacitor', value: vary(farads), q: 200 });
  const resistor = (ohms) => ({ kind: 'resistor', value: ohms });
  const series = (part) => ({ ...part, placement: 'series' });
  const shunt = (part) => ({ ...part, placement: 'shunt' });
  const parts = [
    series(capacitor(18e-12)),
    shunt(inductor(6.8e-9)),
    series(inductor(1.2e-9)),
    { kind: 'network', network: transistor, commonLead: inductor(0.33e-9) },
    shunt(capacitor(0.22e-12)),
    series({ kind: 'branch', wiring: 'parallel', of: [resistor(820), inductor(1.5e-9)] }),
    shunt({ kind: 'branch', wiring: 'series', of: [inductor(3.3e-9), resistor(8.2)] }),
    series(capacitor(2.7e-12)),
  ];
  return LnaElements.simulate(parts, FREQUENCIES).network;
}

function addTrace(plot, inputs) {
  const trace = Object.assign(document.createElement('sweep-trace'), { quantity: 's21 vswr-in' }, inputs);
  return plot.appendChild(trace);
}

async function showLot() {
  const response = await fetch('data/phemt-3V-30mA.s2p');
  const transistor = LnaElements.readTouchstone(await response.text());
  const units = Array.from({ length: UNIT_COUNT }, () => sweepAmplifier(transistor, withinTolerance));
  document.querySelector('#lot').network = units;

  const bench = document.querySelector('#bench');
  const live = addTrace(bench, {});
  addTrace(bench, { network: sweepAmplifier(transistor, (value) => value), label: 'Nominal', reference: true });
  let measured = 0;
  const measure = () => {
    const unit = measured++ % UNIT_COUNT;
    Object.assign(live, { network: units[unit], label: `Unit ${unit + 1}` });
  };
  measure();
  const button = document.querySelector('#next');
  button.addEventListener('click', measure);
  button.disabled = false;
}

showLot();
