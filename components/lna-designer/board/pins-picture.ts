// A package seen from above, with what each of its pins is for.
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Box } from '../../../core/boards/board.js';
import { PACKAGES, type PackageName } from '../../../core/boards/packages.js';

const SIZE = { width: 250, height: 150 };
/** The room for the package itself. The rest is for the pins' names. */
const ROOM = { width: 100, height: 104 };
/** A lead is narrower than its land. */
const LEAD_SHARE = 0.7;
const TEXT = { gap: 6, middle: 4.5, height: 11 };

/** `names` has one for each pin from pin 1, which is empty while that is not known. */
export function renderPinsPicture(name: PackageName, names: string[]): TemplateResult {
  const { body, pads, tab } = PACKAGES[name];
  const all = [body, ...pads, ...(tab ? [tab.box] : [])];
  const reachX = Math.max(...all.flatMap(({ x, width }) => [-x, x + width]));
  const reachY = Math.max(...all.flatMap(({ y, height }) => [-y, y + height]));
  const scale = Math.min(ROOM.width / (2 * reachX), ROOM.height / (2 * reachY));
  const onScreen = ({ x, y, width, height }: Box): Box => ({
    x: scale * x,
    y: -scale * (y + height),
    width: scale * width,
    height: scale * height,
  });
  const leads = pads.map((pad) => leadOf(onScreen(pad)));
  const described = names.map((pin, index) => `pin ${index + 1} ${pin || 'not set'}`).join(', ');
  return html`<div class="drawing pins-picture">
    <svg
      viewBox="${-SIZE.width / 2} ${-SIZE.height / 2} ${SIZE.width} ${SIZE.height}"
      role="img"
      aria-label="${name} from above: ${described}"
    >
      ${leads.map((lead) => rectangle(lead, 'line thin lead'))}
      ${tab ? rectangle(onScreen(tab.box), 'line thin lead') : nothing} ${rectangle(onScreen(body), 'line solid')}
      ${leads.map((lead, index) => caption(lead, index + 1, names[index]))}
    </svg>
  </div>`;
}

/** Whether it leaves the body to the left or the right, and not upwards or downwards. */
const isSideways = ({ x, width }: Box): boolean => Math.abs(x + width / 2) > 1;

/** It runs in under the body. */
function leadOf(land: Box): Box {
  const { x, y, width, height } = land;
  const margin = (1 - LEAD_SHARE) / 2;
  if (!isSideways(land)) return { x: x + margin * width, y, width: LEAD_SHARE * width, height };
  const across = { y: y + margin * height, height: LEAD_SHARE * height };
  return x < 0 ? { ...across, x, width: -x } : { ...across, x: 0, width: x + width };
}

function rectangle({ x, y, width, height }: Box, className: string): SVGTemplateResult {
  return svg`<rect class=${className} x=${x} y=${y} width=${width} height=${height} rx="1.5"></rect>`;
}

function caption(lead: Box, number: number, name: string): SVGTemplateResult {
  const { x, y, width, height } = lead;
  const text = (atX: number, atY: number, anchor: string): SVGTemplateResult =>
    svg`<text x=${atX} y=${atY} text-anchor=${anchor}><tspan font-weight="600">${number}</tspan> ${name || '?'}</text>`;
  if (!isSideways(lead)) return text(0, y < 0 ? y - TEXT.gap : y + height + TEXT.gap + TEXT.height, 'middle');
  const middle = y + height / 2 + TEXT.middle;
  return x < 0 ? text(x - TEXT.gap, middle, 'end') : text(x + width + TEXT.gap, middle, 'start');
}
