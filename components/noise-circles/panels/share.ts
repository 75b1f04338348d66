import { html, type TemplateResult } from 'lit';
import type { Plane } from '../../../core/two-ports/device.js';
import { formatPolar } from '../../../core/values/format.js';
import { describeResult } from '../../shared/circles/performance.js';
import { PLANES } from '../../shared/circles/planes.js';
import type { TakeAway } from '../../shared/export/take-away.js';
import type { Planes } from '../planes.js';
import type { NoiseCirclesResult } from '../result.js';

export type Charts = Pick<Planes, 'shown' | 'views'>;

/** Saves each chart that is on show, and copies embed code. `caption` gives a picture's lines as they are then. */
export function sharePanel(charts: Charts, takeAway: TakeAway, caption: (plane: Plane) => string[]): TemplateResult {
  const row = (plane: Plane): TemplateResult => {
    const { title } = PLANES[plane];
    const buttons = takeAway.pictureButtons(title, () => charts.views[plane].picture(caption(plane)));
    return html`<span>${title}</span><span class="row">${buttons}</span>`;
  };
  return html`<div class="takeaways">${charts.shown.map(row)}</div>
    ${takeAway.embedButton()}`;
}

export function chartCaption(plane: Plane, device: string, result: NoiseCirclesResult | undefined): string[] {
  const heading = `${PLANES[plane].title}: ${device}`;
  if (!result) return [heading];
  const { gammaS, gammaL } = result.point;
  return [heading, `Γs = ${formatPolar(gammaS)}, ΓL = ${formatPolar(gammaL)}`, describeResult(result)];
}
