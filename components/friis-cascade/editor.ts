import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { toProblem } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { button, icon } from '../shared/input/fields.js';
import { FileIntake } from '../shared/input/file-intake.js';
import { isStageSource } from '../shared/element/links.js';
import { message } from '../shared/controls/panels.js';
import type { FriisCascade } from './friis-cascade.js';
import type { FriisStage } from './friis-stage.js';
import { describeReordering } from './ordering.js';
import { PASTE_ADVICE, readPastedRows } from './pasted-rows.js';
import { StageRow } from './stage-row.js';

/** The rows in which the reader adds, edits, moves and removes stages. */
export class Editor {
  readonly intake: FileIntake;
  /** What came of the reader's last action, until their next. */
  private report?: { tone: '' | 'bad'; text: string };
  private dragged?: { stage: FriisStage; from: number };

  constructor(private readonly host: FriisCascade) {
    this.intake = new FileIntake(
      host,
      (given) => void this.take(given),
      (text) => /\S[\t\r\n]+\S|^[^,]{1,60}(, *[-−]?[\d.]+){2}/.test(text),
    );
    host.addEventListener('lna-change', () => (this.report = undefined));
  }

  get hasFiles(): boolean {
    return this.host.list.stages.some(({ kind }) => kind === 'file');
  }

  render(): TemplateResult {
    const { host, report } = this;
    const { list } = host;
    const { stages } = list;
    const followable = [...(host.getRootNode() as ParentNode).querySelectorAll('[id]')]
      .filter((element) => element !== host && isStageSource(element))
      .map(({ id }) => id);
    return html`<ol
        class="stages"
        aria-label="Stages"
        @pointermove=${this.drag}
        @pointerup=${this.drop}
        @pointercancel=${this.drop}
        @paste=${this.fillRow}
      >
        ${repeat(
          stages,
          (stage) => stage,
          (stage, index) =>
            new StageRow(host, stage, host.known.get(stage) ?? {}, index, followable).render(
              this.grip(stage, index, stages.length),
            ),
        )}
      </ol>
      <div class="toolbar controls">
        <span class="row">
          ${button('Add gain', () => this.add([{ name: 'Amplifier', gain: 15, nf: 3 }]))}
          ${button('Add loss', () => this.add([{ name: 'Loss', loss: 1 }]))} ${this.intake.picker('Add file…')}
          ${this.hasFiles ? host.fields.text('frequency', { label: 'Read files at', unit: 'GHz', placeholder: 'in GHz' }) : nothing}
        </span>
        <span class="row"
          >${button('Best order', () => this.reorder(), { unavailable: !host.result || host.outOfDate })}
          ${list.history.renderButtons()}</span
        >
      </div>
      <div class="report" role="status">${report ? message(report.tone, '', html`${report.text}`) : nothing}</div>`;
  }

  renderPasteBox(): TemplateResult {
    return html`<p class="muted small">${PASTE_ADVICE}</p>
      ${this.intake.pasteBox('Rows from a spreadsheet, or Touchstone text')}`;
  }

  private grip(stage: FriisStage, index: number, count: number): TemplateResult {
    const { list } = this.host;
    const press = (event: PointerEvent): void => {
      this.dragged = { stage, from: index };
      // The list holds the pointer, since a row that moves would lose it.
      (event.currentTarget as Element).closest('ol')?.setPointerCapture(event.pointerId);
    };
    const key = (event: KeyboardEvent): void => {
      const to = (
        { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: count - 1 } as Record<string, number | undefined>
      )[event.key];
      if (to === undefined) return;
      event.preventDefault();
      if (to >= 0 && to < count && to !== index) list.move(stage, to);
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
        ${icon('M2 3H10M2 6H10M2 9H10')}
      </button>
    </span>`;
  }

  private readonly drag = ({ currentTarget, clientY }: PointerEvent): void => {
    const { list } = this.host;
    const stage = this.dragged?.stage;
    if (!stage) return;
    const grips = [...(currentTarget as Element).querySelectorAll('.mover')].map((grip) =>
      grip.getBoundingClientRect(),
    );
    const from = list.stages.indexOf(stage);
    const to = grips.filter(
      ({ top, bottom }, index) => index !== from && (index < from ? bottom : top) < clientY,
    ).length;
    if (to !== from) list.move(stage, to, false);
  };

  private readonly drop = (): void => {
    const { dragged, host } = this;
    this.dragged = undefined;
    if (dragged && host.list.stages.indexOf(dragged.stage) !== dragged.from) host.emitChange('stages');
  };

  /** Cells that are pasted into a row fill its fields from there on, as in a spreadsheet. */
  private readonly fillRow = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain').replace(/[\r\n]+$/, '') ?? '';
    const row = (event.target as Element).closest('li');
    const inputs = [...(row?.querySelectorAll('input') ?? [])];
    const first = inputs.indexOf(event.target as HTMLInputElement);
    if (!row || first < 0 || !text.includes('\t') || /[\r\n]/.test(text)) return;
    event.preventDefault();
    event.stopPropagation();
    const stage = this.host.list.stages[[...(row.parentElement?.children ?? [])].indexOf(row)];
    text
      .split('\t')
      .slice(0, inputs.length - first)
      .forEach((cell, at) => stage.setByReader(inputs[first + at].name, cell));
    this.host.emitChange('stages');
  };

  private add(inputs: Record<string, unknown>[], replacesExample = false): FriisStage[] {
    const { list } = this.host;
    const kept = replacesExample && list.isExample ? [] : list.stages;
    if (kept.length + inputs.length > LIMITS.stages) {
      this.say('bad', `A cascade can have at most ${LIMITS.stages} stages.`);
      return [];
    }
    const added = inputs.map((each) => list.make(each));
    list.arrange([...kept, ...added]);
    return added;
  }

  private async take(given: File | string): Promise<void> {
    const isTable =
      typeof given === 'string' ? !/^\s*(#\s*[kmg]?hz|\[version\]|!)/im.test(given) : /\.[ct]sv$/i.test(given.name);
    if (!isTable)
      return this.add([{ name: typeof given === 'string' ? undefined : given.name }])[0]?.source.offer(given);
    try {
      const { stages, report } = readPastedRows(
        typeof given === 'string' ? given : await given.slice(0, LIMITS.tableCharacters + 1).text(),
      );
      if (this.add(stages, true).length > 0) this.say('', report);
    } catch (error) {
      this.say('bad', toProblem(error).message);
    }
  }

  private async reorder(): Promise<void> {
    const { host } = this;
    await host.settled;
    const { result, list } = host;
    if (!result || host.outOfDate) return this.say('bad', 'Correct the error first.');
    const { stages } = list;
    if (result.best.order.some((from, to) => from !== to))
      list.arrange(result.best.order.map((index) => stages[index]));
    this.say(
      '',
      describeReordering(
        result,
        stages.some(({ pinned }) => pinned),
      ),
    );
  }

  private say(tone: '' | 'bad', text: string): void {
    this.report = { tone, text };
    this.host.requestUpdate();
  }
}
