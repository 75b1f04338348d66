import { html, type TemplateResult } from 'lit';
import { icon } from '../shared/controls/buttons.js';
import type { FriisStage } from './friis-stage.js';
import type { StageList } from './stage-list.js';

const GRIP_ICON = 'M2 3H10M2 6H10M2 9H10';

/** The handles by which rows are moved, with the pointer or the arrow keys. */
export class Grips {
  private dragged?: { stage: FriisStage; from: number };

  constructor(
    private readonly list: Pick<StageList, 'stages' | 'move'>,
    private readonly onDropped: () => void,
  ) {}

  render(stage: FriisStage, index: number, count: number): TemplateResult {
    const press = (event: PointerEvent): void => {
      this.dragged = { stage, from: index };
      // The list holds the pointer, since a row that moves would lose it.
      (event.currentTarget as Element).closest('ol')?.setPointerCapture(event.pointerId);
    };
    const places: Partial<Record<string, number>> = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      Home: 0,
      End: count - 1,
    };
    const key = (event: KeyboardEvent): void => {
      const to = places[event.key];
      if (to === undefined) return;
      event.preventDefault();
      if (to >= 0 && to < count && to !== index) this.list.move(stage, to);
    };
    return html`<span class="icons mover controls">
      <button
        type="button"
        part="button"
        title="Drag, or use the arrow keys, to move it"
        aria-label="Move: ${stage.name ?? 'stage'}, ${index + 1} of ${count}"
        aria-description="The up and down arrows move it."
        @pointerdown=${press}
        @keydown=${key}
      >
        ${icon(GRIP_ICON)}
      </button>
    </span>`;
  }

  readonly drag = ({ currentTarget, clientY }: PointerEvent): void => {
    const stage = this.dragged?.stage;
    if (!stage) return;
    const boxes = [...(currentTarget as Element).querySelectorAll('.mover')].map((grip) =>
      grip.getBoundingClientRect(),
    );
    const from = this.list.stages.indexOf(stage);
    const rowsAbove = boxes.filter(
      ({ top, bottom }, index) => index !== from && (index < from ? bottom : top) < clientY,
    );
    if (rowsAbove.length !== from) this.list.move(stage, rowsAbove.length, false);
  };

  readonly drop = (): void => {
    const { dragged } = this;
    this.dragged = undefined;
    if (dragged && this.list.stages.indexOf(dragged.stage) !== dragged.from) this.onDropped();
  };
}
