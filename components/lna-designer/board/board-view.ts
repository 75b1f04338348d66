import { html, type TemplateResult } from 'lit';
import type { AmplifierDesign, AmplifierRequest } from '../../../core/requests/amplifier-design.js';
import { call, type StoredNetwork } from '../../../worker/client.js';
import { renderBoardStatus } from '../../shared/circuit/board-status.js';
import type { CircuitView } from '../../shared/circuit/circuit-view.js';
import { BoardJob } from '../../shared/element/board-job.js';
import type { FileSet } from '../files/design-file.js';
import type { DesignerInputs } from '../inputs/designer-inputs.js';

export type BoardHost = DesignerInputs;

/** What the board's views draw with, and act on. */
export interface BoardTools {
  files: FileSet;
  circuitView: CircuitView;
}

/** A design on a substrate: the solution of its copper, and the section that leads from there to an order. */
export class BoardView {
  private readonly job: BoardJob<'amplifier-board'>;

  constructor(
    private readonly host: BoardHost,
    private readonly tools: BoardTools,
  ) {
    this.job = new BoardJob(host, 'amplifier-board');
  }

  /** The copper of a circuit that the optimiser is still changing is not solved. */
  async design(
    request: AmplifierRequest,
    networks: StoredNetwork[],
    isSearching: boolean,
  ): Promise<{ result: AmplifierDesign; pending?: Promise<void> }> {
    if (!isSearching) return this.job.design(request, ...networks);
    this.cancel();
    return { result: await call('amplifier-board', 'design', request, ...networks) };
  }

  cancel(): void {
    this.job.cancel();
  }

  renderStatus(): unknown {
    return renderBoardStatus(this.job, this.host.result, this.host.readonly);
  }

  renderSection(): TemplateResult {
    return html`${this.renderDevice()} ${this.tools.circuitView.renderLayout()} ${this.renderBias()}`;
  }

  /** The form for the supply, the device and its pins. */
  private renderDevice(): unknown {
    return undefined;
  }

  /** The operating points. */
  private renderBias(): unknown {
    return undefined;
  }
}
