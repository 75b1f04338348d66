import { html, nothing, type TemplateResult } from 'lit';
import type { BiasPoint } from '../../../core/requests/bias-points.js';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { OperatingPoint } from '../../../core/two-ports/operating-point.js';
import { angleDegrees, magnitude } from '../../../core/values/complex.js';
import { DASH, formatFixed, formatFrequency, formatPolar } from '../../../core/values/format.js';
import { call } from '../../../worker/client.js';
import { downloadCsv } from '../../shared/export/download.js';
import { formatVswr } from '../../shared/controls/figures.js';
import { button, icon, select } from '../../shared/input/fields.js';
import { filePicker } from '../../shared/input/file-intake.js';
import { rich } from '../../shared/drawing/symbols.js';
import type { LnaDesigner } from '../lna-designer.js';
import { amplifierRequest } from '../request.js';
import { changedFor } from './stage-field.js';
import { CENTER } from '../../../core/values/reflection.js';

const DESIGNS = { 'min-noise': 'Min noise', 'max-gain': 'Max gain', 'given-load': 'Given load' };
const LACKING = {
  'min-noise': 'no noise data here',
  'max-gain': 'potentially unstable, so there is no maximum',
  'given-load': 'that load makes the input unstable',
};
const COLUMNS = ['NF (dB)', 'G_T (dB)', 'VSWR_in', 'VSWR_out', 'Γ_s', 'Γ_L'];
const KINDS = Object.keys(DESIGNS) as (keyof typeof DESIGNS)[];

/** The files side by side, each with its three classic designs. */
export class DeviceStep {
  private readonly compared = new WeakMap<AmplifierDesign, BiasPoint[]>();

  constructor(private readonly host: LnaDesigner) {}

  async prepare(result: AmplifierDesign, stage: number): Promise<void> {
    const { shelf, givenLoad = CENTER } = this.host;
    // The optimiser's stage has its matches in it, so the files are compared without it.
    const request = amplifierRequest(this.host);
    this.compared.set(
      result,
      await call(
        'lna-designer',
        'compareBiasPoints',
        request,
        Math.min(stage, request.stages.length - 1),
        givenLoad,
        ...shelf.all.map(({ stored }) => stored),
      ),
    );
  }

  renderFiles(more: unknown = nothing): TemplateResult | typeof nothing {
    const { shelf, intake, readonly } = this.host;
    if (readonly) return nothing;
    return html`<div class="row controls">
        ${filePicker('Add files to compare…', (files) => shelf.add(files), true)}${more}
      </div>
      <div class="paste controls">${intake.pasteBox()}</div>`;
  }

  render(result: AmplifierDesign, stage: number, picker: unknown): TemplateResult {
    const { host } = this;
    const { fields, shelf, readonly } = host;
    const points = this.compared.get(result) ?? [];
    const stages: [string, string][] = [
      ['1', '1 stage'],
      ['2', '2 stages'],
      ['3', '3 stages'],
    ];
    const csv = (): void =>
      downloadCsv(
        'bias-points',
        ['File', 'Design', ...COLUMNS.slice(0, 4), '|Γs|', 'Γs angle (deg)', '|ΓL|', 'ΓL angle (deg)'],
        points.flatMap((designs, file) =>
          KINDS.map((kind) => {
            const { nfDb, gtDb, vswrIn, vswrOut, gammaS, gammaL } = designs[kind] ?? {};
            return [
              shelf.nameOf(file),
              DESIGNS[kind],
              nfDb,
              gtDb,
              vswrIn,
              vswrOut,
              ...[gammaS, gammaL].flatMap((gamma) => [gamma && magnitude(gamma), gamma && angleDegrees(gamma)]),
            ];
          }),
        ),
      );
    return html`${
        readonly
          ? nothing
          : html`<div class="options controls">
              ${select('Stages', stages, String(result.stages.length), (count) => host.enter('stages', count))}
              ${picker} ${fields.text('givenLoad', { label: 'Given Γ_L', shown: formatPolar(CENTER) })}
            </div>`
      }
      <div class="scroller dims" tabindex="0" role="group" aria-label="Files side by side">
        <table part="table">
          <thead>
            <tr>
              ${['File and design', ...COLUMNS].map((column) => html`<th scope="col">${rich(column)}</th>`)}
            </tr>
          </thead>
          ${points.map((designs, file) => this.renderFile(result, stage, file, designs))}
        </table>
      </div>
      <p class="muted small">
        At ${formatFrequency(result.frequency)}, with lossless matches. Each file stands in this stage, with its bias
        feeds and its remedy for instability. With the given load, the source matches the input.
      </p>
      ${this.renderFiles(host.takeAway.tableButton('Files side by side', csv))}`;
  }

  private renderFile(result: AmplifierDesign, stage: number, file: number, designs: BiasPoint): TemplateResult {
    const { host } = this;
    const { shelf, readonly } = host;
    const name = shelf.nameOf(file);
    const use = (kind: keyof typeof DESIGNS, { gammaS, gammaL }: OperatingPoint): void => {
      const isLast = stage === result.stages.length - 1;
      if (host.optimiser.isShown) host.setByReader('stages', result.stages.length);
      host.optimiser.letGo();
      host.sections.reopen(host.sections.inputs.slice(2 * stage).filter((_, offset) => offset === 0 || offset === 2));
      host.setByReader(
        'gammaS',
        changedFor(host, 'gammaS', stage, kind !== 'given-load' ? kind : isLast ? 'conjugate' : gammaS),
      );
      if (isLast) host.setByReader('gammaL', kind === 'given-load' ? gammaL : undefined);
      host.enter('transistor', changedFor(host, 'transistor', stage, file + 1));
    };
    const row = (kind: keyof typeof DESIGNS): TemplateResult => {
      const point = designs[kind];
      if (!point)
        return html`<tr>
          <th scope="row">${DESIGNS[kind]}</th>
          <td class="muted" colspan="6">${DASH} ${LACKING[kind]}</td>
        </tr>`;
      const cells = [
        formatFixed(point.nfDb, 2),
        point.stable ? formatFixed(point.gtDb, 2) : 'unstable',
        formatVswr(point.vswrIn),
        formatVswr(point.vswrOut),
        formatPolar(point.gammaS),
        formatPolar(point.gammaL),
      ];
      return html`<tr>
        <th scope="row">
          ${readonly ? DESIGNS[kind] : button(DESIGNS[kind], () => use(kind, point), { description: `${DESIGNS[kind]}: use it, with ${name}` })}
        </th>
        ${cells.map((cell) => html`<td>${cell}</td>`)}
      </tr>`;
    };
    const choose = readonly
      ? nothing
      : button('Use', () => host.enter('transistor', changedFor(host, 'transistor', stage, file + 1)), {
          description: `Use ${name}`,
        });
    const remove = html`<span class="icons controls"
      >${button(icon('M2 2L10 10M10 2L2 10'), () => shelf.remove(file), { description: `Remove ${name}` })}</span
    >`;
    return html`<tbody>
      <tr>
        <th scope="rowgroup" colspan="7">
          <span class="file"
            ><strong>${name}</strong>
            ${result.request.stages[stage].transistor === file ? html`<span class="badge good">in use</span>` : choose}${readonly || shelf.transistors.length < 2 ? nothing : remove}</span
          >
        </th>
      </tr>
      ${
        designs.problem
          ? html`<tr>
              <th class="muted" colspan="7" scope="row">${designs.problem}</th>
            </tr>`
          : KINDS.map(row)
      }
    </tbody>`;
  }
}
