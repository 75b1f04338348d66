/** A one-way transistor, matched at both ports and quietest at Γs = 0, with rows at 1, 2 and 3 GHz. All are in dB. */
export function matchedTransistor({ gains, noises = [] }) {
  const rows = gains.map((gain, row) => `${row + 1} -200 0 ${gain} 0 -200 0 -200 0`);
  const noiseRows = noises.map((noise, row) => `${row + 1} ${noise} 0 0 0.2`);
  return ['# GHz S DB R 50', ...rows, ...noiseRows, ''].join('\n');
}

export const PAD = '# GHz S MA R 50\n1 0 0 0.5 0 0.5 0 0 0\n3 0 0 0.5 0 0.5 0 0 0\n';
