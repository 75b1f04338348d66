import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import { button } from '../../shared/input/fields.js';
import type { LnaDesigner } from '../lna-designer.js';
import { DeviceStep } from './device.js';
import { MatchStep } from './match.js';
import { renderStabilize } from './stabilize.js';
import { TerminationsStep } from './terminations.js';
import { VerifyStep } from './verify.js';

const TITLES = {
  device: 'Device',
  stabilize: 'Stabilise',
  terminations: 'Terminations',
  match: 'Match',
  verify: 'Verify',
};
export type StepName = keyof typeof TITLES;

/** The five steps of the method, of which one is on show. Which one is not part of the design, so undo leaves it alone. */
export class Steps {
  readonly verify: VerifyStep;
  private readonly device: DeviceStep;
  private readonly terminations: TerminationsStep;
  private readonly match: MatchStep;
  private chosen?: { step: StepName; over: StepName };
  private chosenStage = 0;

  constructor(private readonly host: LnaDesigner) {
    this.device = new DeviceStep(host);
    this.terminations = new TerminationsStep(host);
    this.match = new MatchStep(host);
    this.verify = new VerifyStep(host);
  }

  get present(): StepName {
    return this.chosen?.over === this.host.step ? this.chosen.step : this.host.step;
  }

  /** Fetches what only the step on show needs. */
  async prepare(result: AmplifierDesign): Promise<void> {
    if (this.present === 'device') await this.device.prepare(result, this.stageIn(result));
  }

  render(): TemplateResult {
    const { host, present } = this;
    const go = (step: StepName): void => {
      this.chosen = { step, over: host.step };
      this.refresh();
    };
    const tabs = Object.entries(TITLES).map(([step, title]) =>
      button(title, () => go(step as StepName), { pressed: step === present }),
    );
    return html`${host.readonly ? nothing : html`<div class="steps" part="steps" role="group" aria-label="Steps">${tabs}</div>`}
      <div class="step" role="group" aria-label="Step: ${TITLES[present]}" data-step=${present}>
        ${this.renderStep()}
      </div>`;
  }

  private stageIn(result: AmplifierDesign): number {
    return Math.min(this.chosenStage, result.stages.length - 1);
  }

  private refresh(): void {
    this.host.invalidate();
    this.host.requestUpdate();
  }

  private renderStep(): unknown {
    const { host, present } = this;
    const { result } = host;
    if (!result) return present === 'device' ? this.device.renderFiles() : nothing;
    if (present === 'verify') return this.verify.render(result);
    if (present === 'match') return this.match.render(result);
    const stage = this.stageIn(result);
    const choose = (chosen: string): void => {
      this.chosenStage = Number(chosen);
      this.refresh();
    };
    const names = Object.fromEntries(result.stages.map((_, index) => [index, `Stage ${index + 1}`]));
    const picker =
      result.stages.length > 1 && !host.readonly
        ? host.fields.switch('', 'The stage on show', names, choose, String(stage))
        : nothing;
    return present === 'device'
      ? this.device.render(result, stage, picker)
      : present === 'stabilize'
        ? renderStabilize(host, result, stage, picker)
        : this.terminations.render(result, stage, picker);
  }
}
