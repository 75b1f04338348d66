import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import { MatchList } from '../../shared/circuit/match-list.js';
import { describeSubstitute } from '../../shared/circuit/wording.js';
import { message } from '../../shared/controls/panels.js';
import type { LnaDesigner } from '../lna-designer.js';

/** The choice among the networks that give each termination. */
export class MatchStep {
  private readonly list: MatchList;
  private chosen = 0;

  constructor(private readonly host: LnaDesigner) {
    this.list = new MatchList(host);
  }

  render({ matches, frequency, request }: AmplifierDesign): TemplateResult {
    const { host } = this;
    const last = matches.length - 1;
    const at = Math.min(this.chosen, last);
    const names = matches.map((_, index) =>
      index === 0 ? 'Input' : index === last ? 'Output' : `Between ${index} and ${index + 1}`,
    );
    const input = host.sections.inputs[2 * at];
    const comparison = matches[at];
    const isFixed = host.sections.isFixed(input);
    if (!comparison && request.compares !== 'matches') return html``;
    const show = (index: string): void => {
      this.chosen = Number(index);
      host.requestUpdate();
    };
    const choose = (topology: string): void => {
      host.sections.reopen([input]);
      host.enter(input, topology === 'none' ? undefined : topology);
    };
    return html`${host.readonly ? nothing : html`<div class="row controls">${host.fields.switch('', 'The match on show', { ...names } as Record<number, string>, show, String(at))}</div>`}
      ${isFixed && !host.readonly ? message('', '', 'The parts of this match are fixed. Choosing one below replaces them.') : nothing}
      ${comparison?.substituted ? message('caution', '', describeSubstitute(comparison.chosen.topology)) : nothing}
      ${
        comparison
          ? this.list.render({
              name: `${names[at]} matches`,
              matches: comparison.matches,
              chosen: isFixed ? undefined : comparison.chosen.topology,
              frequency,
              mirrored: at === last,
              choose,
            })
          : message(
              'bad',
              'Nothing to match.',
              'The stage before it is unstable with its source. Stabilise that stage, or move its source.',
            )
      }
      <p class="muted small">
        Each is rated alone, into a fixed load, and its bandwidth is for a return loss of 10 dB. The figures at the top
        are the whole amplifier’s.
      </p>`;
  }
}
