import { notLoaded } from '../../../worker/pieces/not-loaded.js';
import type { BoardHost, BoardTools, BoardView } from './board-view.js';

/** All that a design on a substrate needs is downloaded with the first one. */
export class BoardLoader {
  /** Undefined until then. */
  view?: BoardView;

  constructor(
    private readonly host: BoardHost,
    private readonly tools: BoardTools,
  ) {}

  async load(): Promise<BoardView> {
    const { BoardView } = await import('./board-view.js').catch(() => {
      throw notLoaded('the board');
    });
    this.view ??= new BoardView(this.host, this.tools);
    return this.view;
  }
}
