import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { CascadeStage } from '../../core/budgets/cascade.js';
import { formatFixed } from '../../core/values/format.js';
import { stageName } from './ordering.js';

const NARROWEST_CELL = 98;
const WIDEST_CELL = 170;
const ROW_HEIGHT = 134;
const WIRE_Y = 42;
/** Generous, for cutting a name short. */
const CHARACTER_WIDTH = 7.4;

const SYMBOLS = {
  amplifier: svg`<path class="line solid" d="M-17-17L19 0L-17 17Z"></path>`,
  mixer: svg`<circle class="line solid" r="16"></circle><path class="line" d="M-11.3-11.3L11.3 11.3M11.3-11.3L-11.3 11.3"></path>`,
  filter: svg`<rect class="line solid" x="-19" y="-15" width="38" height="30"></rect><path class="line" d="M-12 8H-9L-5-7H5L9 8H12"></path>`,
  loss: svg`<rect class="line solid" x="-19" y="-15" width="38" height="30"></rect><path class="line" d="M-14 0H-10L-7.5-6L-2.5 6L2.5-6L7.5 6L10 0H14"></path>`,
  other: svg`<rect class="line solid" x="-19" y="-15" width="38" height="30"></rect>`,
  bypassed: svg`<rect class="line thin ghost" x="-19" y="-15" width="38" height="30"></rect>`,
};

/** The name is the only sign of what a stage is for. */
export function isMixer(name = ''): boolean {
  return /mix|(up|down)\W?conver/i.test(name);
}

function symbolOf({ name = '', gainDb, nfDb, bypassed }: CascadeStage): keyof typeof SYMBOLS {
  if (bypassed) return 'bypassed';
  if (isMixer(name)) return 'mixer';
  if (gainDb > 0) return 'amplifier';
  if (nfDb > 3 - gainDb) return 'other';
  return /filter|[blh]pf|saw|[dt]i?u?plex|preselect/i.test(name) ? 'filter' : 'loss';
}

export function describeShares(stages: CascadeStage[]): string {
  return `Block diagram. Shares of the noise: ${stages.map((stage, index) => `${stageName(stage, index)} ${formatShare(stage.share)}`).join(', ')}.`;
}

export function formatShare(share: number): string {
  return `${formatFixed(100 * share, share < 0.0995 ? 1 : 0)} %`;
}

/** The chain from left to right, in as many rows as it takes, with a bar under each stage for its share of the noise. */
export function drawChain(stages: CascadeStage[], width: number): { height: number; content: SVGTemplateResult } {
  const rows = Math.ceil(stages.length / Math.max(Math.floor(width / NARROWEST_CELL), 1)) || 1;
  const perRow = Math.ceil(stages.length / rows);
  const cell = Math.min((width - 8) / perRow, WIDEST_CELL);
  const left = (width - cell * perRow) / 2;
  const largest = Math.max(...stages.map(({ share }) => share));
  const bar = cell - 18;

  const content = svg`${stages.map((stage, index) => {
    const name = stageName(stage, index);
    const most = Math.floor(cell / CHARACTER_WIDTH);
    const endsRow = index % perRow === perRow - 1 || index === stages.length - 1;
    const isCulprit = stage.share > 0 && stage.share === largest;
    return svg`<g class="block ${stage.bypassed ? 'muted' : ''}" text-anchor="middle" transform="translate(${left + cell * ((index % perRow) + 0.5)} ${ROW_HEIGHT * Math.floor(index / perRow)})">
      <text class="stage-name" y="15">${name.length > most ? `${name.slice(0, most - 1)}…` : name}</text>
      <path class="line" d="M${-cell / 2} ${WIRE_Y}H${cell / 2}${endsRow ? 'm-6-4l6 4l-6 4' : ''}"></path>
      <g transform="translate(0 ${WIRE_Y})">${SYMBOLS[symbolOf(stage)]}</g>
      <text y="76">${stage.bypassed ? 'bypassed' : `${stage.gainDb > 0 ? '+' : ''}${formatFixed(stage.gainDb, 2)} dB`}</text>
      ${
        stage.bypassed
          ? nothing
          : svg`<text class="muted" y="92">NF ${formatFixed(stage.nfDb, 2)} dB</text>
          <rect class="trough" x=${-bar / 2} y="100" width=${bar} height="8"></rect>
          <rect class="share ${isCulprit ? 'culprit' : ''}" x=${-bar / 2} y="100" width=${bar * stage.share} height="8"></rect>
          <text class=${isCulprit ? 'culprit' : 'muted'} y="123">${formatShare(stage.share)}${isCulprit && cell > 115 ? ' of the noise' : ''}</text>`
      }
    </g>`;
  })}`;
  return { height: ROW_HEIGHT * rows, content };
}
