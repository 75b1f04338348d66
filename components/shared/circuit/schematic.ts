import { nothing, svg, type SVGTemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { Circuit } from '../../../core/boards/circuit.js';
import { itemsOf } from '../../../core/circuits/parts.js';
import type { LengthUnit } from '../microstrip/lengths.js';
import { runsOf } from '../drawing/symbols.js';
import { CHARACTER_WIDTH, Sketch, type Describe } from './sketch.js';
import { describePart, formatSize, formatValue } from './wording.js';

export interface SchematicOptions {
  /** What is on the left port and on the right, with `_` before a subscript. */
  ends: [string, string];
  unit: LengthUnit;
  /** Without it the parts are not controls. */
  select?: (part: number) => void;
  selected?: number;
}

const ROW_GAP = 14;
/** Room at each end of a row, for a port or for the mark that it goes on. */
const END = 16;
const WIDEST_GAP = 26;
const EMPTY_HEIGHT = 130;

/** A ladder from left to right, which goes on in further rows where it does not fit. */
export function drawSchematic(
  circuit: Circuit | undefined,
  { ends, unit, select, selected }: SchematicOptions,
  width: number,
): { height: number; content: SVGTemplateResult } {
  if (!circuit) return { height: EMPTY_HEIGHT, content: svg`` };
  const { drawn, names, supplies, flaws } = circuit;
  const built = circuit.built.flatMap(itemsOf);
  let item = 0;
  const describe: Describe = (each) => {
    const at = item++;
    return {
      texts: [
        names[at] + ('locked' in each && each.locked ? ' (lock)' : ''),
        formatValue(each),
        formatSize(built[at], unit),
      ],
      flawed: flaws.some((flaw) => flaw.item === at),
    };
  };
  const sketches = drawn.map((part, index) => new Sketch(part, supplies[index], describe));

  const ports = ends.map((end) => Math.max(END, Math.ceil(CHARACTER_WIDTH * end.replace('_', '').length) + 4));
  const rows = intoRows(
    sketches.map(
      (sketch, index) =>
        sketch.width + (index === 0 ? ports[0] - END : 0) + (index === sketches.length - 1 ? ports[1] - END : 0),
    ),
    width - 2 * END,
  );
  let top = 4;
  const content = rows.map((row, rowIndex) => {
    const [isFirst, isLast] = [rowIndex === 0, rowIndex === rows.length - 1];
    const inRow = row.map((index) => sketches[index]);
    const [left, right] = [isFirst ? ports[0] : END, isLast ? ports[1] : END];
    const needed = inRow.reduce((sum, sketch) => sum + sketch.width, left + right);
    const scale = Math.min(width / needed, 1);
    const gap = Math.max(
      Math.min(Math.floor((width - needed) / (row.length + 1)), row.length > 0 ? WIDEST_GAP : 4 * WIDEST_GAP),
      0,
    );
    const length = needed + gap * (row.length + 1);
    const y = top + scale * Math.max(22, ...inRow.map(({ above }) => above));
    top = y + scale * Math.max(12, ...inRow.map(({ below }) => below)) + ROW_GAP;

    let x = left + gap;
    let wires = `M${END / 2} 0H${x}`;
    const parts = row.map((index) => {
      const start = x;
      x += sketches[index].width + gap;
      wires += `M${x - gap} 0h${gap}`;
      return drawPart(
        sketches[index],
        start,
        describePart(drawn[index]),
        select && (() => select(index)),
        index === selected,
      );
    });
    return svg`<g transform="translate(${Math.round((width - scale * length) / 2)} ${y}) scale(${scale})">
      <path class="line" d="${wires}H${length - END / 2}"></path>
      ${isFirst ? drawPort(END / 2, ends[0], 'start') : drawBreak(END / 2 - 4)} ${parts} ${isLast ? drawPort(length - END / 2, ends[1], 'end') : drawBreak(length - END / 2 - 4)}
    </g>`;
  });
  return { height: top - ROW_GAP + 4, content: svg`${content}` };
}

/** As few rows as will do, and as even as they can be. */
function intoRows(widths: number[], room: number): number[][] {
  const fill = (limit: number): number[][] => {
    const rows: number[][] = [[]];
    let used = 0;
    widths.forEach((width, index) => {
      if (used > 0 && used + width > limit) rows.push([]);
      used = rows[rows.length - 1].push(index) > 1 ? used + width : width;
    });
    return rows;
  };
  const count = fill(room).length;
  let limit = room;
  while (count > 1 && limit > room / 2 && fill(limit - 10).length === count) limit -= 10;
  return fill(limit);
}

function drawPart(
  { strokes, outlines, dots, captions, width, above, below }: Sketch,
  x: number,
  description: string,
  select: (() => void) | undefined,
  isSelected: boolean,
): SVGTemplateResult {
  const key = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    select?.();
  };
  return svg`<g class="part" transform="translate(${x})" role=${ifDefined(select && 'button')} tabindex=${ifDefined(select && 0)} aria-label=${ifDefined(select && captions.map(({ text }) => text).join(' '))}
      aria-description=${ifDefined(select && description)} aria-pressed=${ifDefined(select && isSelected)} @click=${select} @keydown=${key}>
    ${select ? svg`<rect class="target screen-only" x="1" y=${-above - 2} width=${width - 2} height=${above + below + 4} rx="4"></rect>` : nothing}
    <path class="line" d=${strokes}></path><path class="line solid" d=${outlines}></path><path class="dot" d=${dots}></path>
    ${captions.map(({ text, role, centered, flawed, ...at }) => svg`<text class="${role} ${flawed ? 'flawed' : ''}" x=${at.x} y=${at.y} text-anchor=${centered ? 'middle' : 'start'}>${text}</text> `)}
  </g>`;
}

function drawPort(x: number, label: string, anchor: 'start' | 'end'): SVGTemplateResult {
  const runs = runsOf(label).map((run, index) =>
    index % 2 ? svg`<tspan dy="3" font-size="9.5">${run}</tspan>` : svg`<tspan dy=${index ? -3 : 0}>${run}</tspan>`,
  );
  return svg`<circle class="line solid" cx=${x} r="3.5"></circle><text x=${x + (anchor === 'start' ? -5 : 5)} y="-10" text-anchor=${anchor}>${runs}</text>`;
}

function drawBreak(x: number): SVGTemplateResult {
  return svg`<path class="line thin" d="M${x - 2}-4l4 4l-4 4M${x + 2}-4l4 4l-4 4"></path>`;
}
