// One small board that the tests share, so that its copper is solved once.
import { find, textOf } from '../../support/elements.js';

export const BIPOLAR = '/demo/data/hbt-2.5V-20mA.s2p';
export const FILE = `src="${BIPOLAR}" band="1400 to 1440 MHz"`;
export const CIRCUIT = `input-match="none" output-match="shunt 16 nH; series 2 pF"
  first-stage="series 22 pF; shunt 33 nH + 47 Ω; transistor lead 0.4 nH; series 33 Ω; shunt 6.8 nH + 33 Ω; series 22 pF"`;
export const DEVICE = 'supply="5 V" active-bias device="bipolar" package="SOT-343" pins="BECE" beta="200" vbe="0.8 V"';

export const board = (attributes = '') =>
  `<lna-designer id="lna" ${attributes} ${FILE} ${CIRCUIT} substrate="fr4-thin"></lna-designer>`;

export const verdict = (element) => [
  find(element, '[part=verdict] .message').classList[1],
  textOf(find(element, '[part=verdict] strong')),
];
