import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { Plane } from '../../../core/two-ports/device.js';
import { formatFrequency, formatPolar } from '../../../core/values/format.js';
import { describeResult, renderPerformance } from '../../shared/circles/performance.js';
import { PLANES } from '../../shared/circles/planes.js';
import { planeScene, type SceneOptions } from '../../shared/circles/scene.js';
import { button } from '../../shared/input/fields.js';
import { formatImpedanceOf } from '../../shared/smith/reflection-text.js';
import { SmithView } from '../../shared/smith/smith-view.js';
import { rich } from '../../shared/drawing/symbols.js';
import type { LnaDesigner } from '../lna-designer.js';
import { ofStage, sourceCodec } from '../request.js';
import { changedFor, stageField } from './stage-field.js';

const GOALS = { 'min-noise': 'Min noise', 'max-gain': 'Max gain', 'min-measure': 'Min M' };

/** The circles of one stabilised stage, and its terminations. */
export class TerminationsStep {
  private readonly views: Record<Plane, SmithView>;

  constructor(private readonly host: LnaDesigner) {
    this.views = { source: new SmithView(host), load: new SmithView(host) };
  }

  render(result: AmplifierDesign, stage: number, picker: unknown): TemplateResult {
    const { host } = this;
    const { sections, readonly } = host;
    const { analysis } = result.stages[stage];
    const inputs = { source: sections.inputs[2 * stage], load: sections.inputs[2 * stage + 2] };
    const isFree = {
      source: !sections.isFixed(inputs.source),
      load: stage === result.stages.length - 1 && !sections.isFixed(inputs.load),
    };
    const setSource = (value: unknown, type?: 'lna-input' | 'lna-change'): void =>
      host.enter('gammaS', changedFor(host, 'gammaS', stage, value), type);
    const asked = ofStage(host.gammaS, stage);
    const options: Record<Plane, Omit<SceneOptions, 'grid'>> = {
      source: { asked, move: setSource },
      load: { asked: host.gammaL, move: (text, type) => host.enter('gammaL', text, type) },
    };

    const controls = (plane: Plane): unknown => {
      const { gamma, symbol } = PLANES[plane];
      const value = analysis.point[gamma];
      const shown = formatPolar(value);
      const impedance = value
        ? html`<span class="muted">${formatImpedanceOf(value, analysis.device.z0)}</span>`
        : nothing;
      if (readonly || !isFree[plane]) {
        const why =
          plane === 'load' && !sections.isFixed(inputs.load)
            ? html`<p class="muted small">It follows from the next stage’s source.</p>`
            : sections.renderFixed(inputs[plane], `the match on the ${plane} side`);
        return html`<p class="row">${rich(symbol)} = ${shown} ${impedance}</p>
          ${why}`;
      }
      if (plane === 'load') {
        return html`<div class="pair">
            ${host.fields.text('gammaL', { label: symbol, shown, preferShown: host.entry('gammaL').text === undefined })}${impedance}
          </div>
          ${host.fields.checkbox('follow', 'Conjugate match', !host.hasInput('gammaL'), (on) => host.enter('gammaL', on ? undefined : value))}`;
      }
      const goals = (Object.keys(GOALS) as (keyof typeof GOALS)[]).map((goal) =>
        button(GOALS[goal], () => analysis.optima.source[goal] && setSource(goal), {
          unavailable: !analysis.optima.source[goal],
          pressed: asked === goal,
        }),
      );
      return html`<div class="pair">
          ${stageField(host, 'gammaS', stage, sourceCodec, { label: symbol, shown })}${impedance}
        </div>
        <div class="row controls">${goals}</div>`;
    };
    const chart = (plane: Plane): TemplateResult => {
      const caption = (): string[] => [
        `${PLANES[plane].title}: ${host.heading}, stage ${stage + 1}, ${formatFrequency(result.frequency)}`,
        describeResult(analysis),
      ];
      return html`<div class="chart ${plane}">
          ${this.views[plane].render(planeScene(analysis, plane, { grid: 'z', ...(isFree[plane] && options[plane]) }))}
        </div>
        <div class="termination ${plane}" role="group" aria-label="The ${plane}">
          ${controls(plane)}
          ${readonly ? nothing : html`<div class="row controls">${host.takeAway.pictureButtons(PLANES[plane].title, () => this.views[plane].picture(caption()))}</div>`}
        </div>`;
    };
    return html`<div class="options">
        ${picker}
        <p class="muted small">
          The stage with its bias feeds and remedy, at ${formatFrequency(result.frequency)}. These figures are for
          lossless matches.
        </p>
      </div>
      ${renderPerformance(analysis)}
      <div class="planes showing-both">${chart('source')}${chart('load')}</div>`;
  }
}
