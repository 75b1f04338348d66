import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { RatedMatch } from '../../../core/matching/compare.js';
import { DASH, formatFixed } from '../../../core/values/format.js';
import { downloadCsv } from '../export/download.js';
import type { CircuitHost } from './part-editor.js';
import { describePart, familyName, formatBandwidth, formatReturnLoss } from './wording.js';

export interface MatchChoice {
  /** Tells this list from others in the element. */
  name: string;
  matches: RatedMatch[];
  chosen?: string;
  frequency: number;
  /** Whether the Z0 port is drawn on the right. */
  mirrored: boolean;
  choose(topology: string): void;
}

const ORDERS = {
  kind: () => 0,
  bandwidth: (a: RatedMatch, b: RatedMatch) => widthOf(b) - widthOf(a),
  loss: (a: RatedMatch, b: RatedMatch) => a.lossDb - b.lossDb,
};

function widthOf({ bandwidth }: RatedMatch): number {
  return bandwidth ? bandwidth.high - bandwidth.low : 0;
}

/** The matching networks side by side, to choose from. */
export class MatchList {
  private order: keyof typeof ORDERS = 'kind';
  private revealed?: HTMLElement | null;

  constructor(private readonly host: CircuitHost) {
    host.addController({ hostUpdated: () => this.reveal() });
  }

  render({ name, matches, chosen, frequency, mirrored, choose }: MatchChoice): TemplateResult {
    const { host } = this;
    const describe = ({ snapped }: RatedMatch): string[] =>
      (mirrored ? snapped.toReversed() : snapped).map(describePart);
    const sort = (order: string): void => {
      this.order = order as keyof typeof ORDERS;
      this.revealed = undefined;
      host.requestUpdate();
    };
    const csv = (): void =>
      downloadCsv(
        'matches',
        ['Topology', 'Parts', 'Band from (Hz)', 'Band to (Hz)', 'Loss (dB)', 'Return loss (dB)', 'Buildable'],
        matches.map((match) => [
          match.topology,
          describe(match).join('; '),
          match.bandwidth?.low,
          match.bandwidth?.high,
          match.lossDb,
          match.returnLossDb,
          match.buildable ? 'yes' : 'no',
        ]),
      );
    const row = (match: RatedMatch): TemplateResult =>
      html`<tr class=${match.topology === chosen ? 'chosen' : ''} data-topology=${match.topology}>
        <th scope="row">
          <label>
            ${host.readonly ? nothing : html`<input type="radio" name=${name} .checked=${live(match.topology === chosen)} @change=${() => choose(match.topology)} />`}
            <span
              >${familyName(match.topology)} ${match.buildable ? nothing : html`<span class="badge">unbuildable</span>`}
              <span class="values muted small"
                >${describe(match).map((part) => html`<span>${part}</span> `)}</span
              ></span
            >
          </label>
        </th>
        <td>${formatBandwidth(match.bandwidth, frequency) ?? DASH}</td>
        <td>${formatFixed(match.lossDb, 2)}</td>
        <td>${formatReturnLoss(match.returnLossDb)}</td>
      </tr>`;
    return html`<div class="matches" part="matches">
      ${host.readonly ? nothing : html`<div class="row controls"><span class="muted">Sort by</span>${host.fields.switch('', `Sort ${name}`, { kind: 'Kind', bandwidth: 'Bandwidth', loss: 'Loss' }, sort, this.order)}${host.takeAway.tableButton('Matches', csv)}</div>`}
      <div class="match-rows dims" tabindex="0" role="group" aria-label=${name}>
        <table part="table">
          <thead>
            <tr>
              <th scope="col">Match</th>
              <th scope="col" title="Bandwidth">BW %</th>
              <th scope="col">Loss dB</th>
              <th scope="col" title="Return loss">RL dB</th>
            </tr>
          </thead>
          <tbody>
            ${repeat(matches.toSorted(ORDERS[this.order]), ({ topology }) => topology, row)}
          </tbody>
        </table>
      </div>
    </div>`;
  }

  /** Brings a newly chosen row into the list's view, and leaves the page's scrolling alone. */
  private reveal(): void {
    const row = this.host.shadowRoot?.querySelector<HTMLElement>('.match-rows .chosen');
    const list = row?.closest('.match-rows');
    if (row === this.revealed || !row || !list) return;
    this.revealed = row;
    const [own, frame] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
    if (own.top < frame.top + own.height / 2 || own.bottom > frame.bottom)
      list.scrollTop += own.top - frame.top - (frame.height - own.height) / 2;
  }
}
