// What is drawn over a plot's curves: its limits, its markers, and the range that the reader is choosing.
import { clamp } from '../../core/values/clamp.js';
import type { ToPosition, PlotSpec, PlotShape } from '../shared/plot/plot-spec.js';
import { dotPath } from '../shared/plot/plot-paths.js';
import type { Range } from './frequency-axis.js';
import { levelsOf, type AxisPlot } from './plots.js';

/** What changes as the reader works, with no new result. */
export interface Marks {
  window: Range;
  /** The markers that the traces' `marked` values belong to. */
  markers: number[];
  /** A range to zoom to, or with equal ends the place to which a marker is being dragged. */
  chosen?: Range;
}

// In pixels.
const HATCH = { step: 5, depth: 6 };
const NARROWEST_LIMIT = 8;
const MARKER_RADIUS = 3;
const WORST_RADIUS = 5;
const MARKER_NAME = { width: 24, gap: 3, line: 11 };

export function withOverlay(plot: AxisPlot, marks: Marks): PlotSpec {
  const { spec, limits, unit } = plot;
  const [low, high] = marks.window;
  const inView = limits.filter(({ band }) => !band || (band[0] <= high && band[1] >= low));
  const shapes = (place: ToPosition, width: number, height: number): PlotShape[] => {
    const placed: ToPosition = (value, axis) => place(axis === 'y' ? value / unit : value, axis);
    return [
      ...inView.flatMap((limit) => limitShapes(limit, placed, width)),
      ...markerShapes(plot, marks.markers, placed, width, height),
      ...(marks.chosen ? [chosenShape(marks.chosen, place, height)] : []),
    ];
  };
  return {
    ...spec,
    window: marks.window,
    reaches: inView.flatMap(levelsOf).map((level) => level / unit),
    overlay: { key: JSON.stringify([marks, inView]), shapes },
  };
}

/** A line that is hatched on the side that fails. A ring marks the worst miss. */
function limitShapes(limit: AxisPlot['limits'][number], place: ToPosition, width: number): PlotShape[] {
  const { band, atLeast, atMost, outcome, worst } = limit;
  const [start, end] = band?.map((hertz) => clamp(place(hertz, 'x'), 0, width)) ?? [0, width];
  const widening = Math.max(NARROWEST_LIMIT - (end - start), 0) / 2;
  const left = start - widening;
  const right = end + widening;
  const tone = outcome === 'fail' ? 'danger' : 'muted';
  const side = (level: number | undefined, depth: number): PlotShape[] => {
    if (level === undefined) return [];
    const y = place(level, 'y');
    let hatch = '';
    for (let x = left; x + HATCH.step / 2 <= right; x += HATCH.step) hatch += `M${x} ${y}l${HATCH.step / 2} ${depth}`;
    return [
      { kind: 'line', tone, d: `M${left} ${y}H${right}`, width: 1.5 },
      { kind: 'line', tone, d: hatch, width: 0.75 },
    ];
  };
  const shapes = [...side(atLeast, HATCH.depth), ...side(atMost, -HATCH.depth)];
  if (outcome !== 'fail' || !worst || !Number.isFinite(worst.value)) return shapes;
  const ring = dotPath(place(worst.frequency, 'x'), place(worst.value, 'y'), WORST_RADIUS);
  return [...shapes, { kind: 'line', tone, d: ring, width: 1.25 }];
}

function markerShapes(
  { spec, traces }: AxisPlot,
  markers: number[],
  place: ToPosition,
  width: number,
  height: number,
): PlotShape[] {
  /** Where the last name on each line ends. A name that would touch it goes a line lower. */
  const lineEnds: number[] = [];
  return markers.flatMap((hertz, index): PlotShape[] => {
    const x = place(hertz, 'x');
    if (!(x >= -1 && x <= width + 1)) return [];
    const nameX = Math.min(x + MARKER_NAME.gap, width - MARKER_NAME.width + MARKER_NAME.gap);
    const free = lineEnds.findIndex((end) => end <= nameX);
    const line = free < 0 ? lineEnds.length : free;
    lineEnds[line] = nameX + MARKER_NAME.width;
    const dots = traces.flatMap(({ marked }, trace): PlotShape[] => {
      const value = marked.values[index];
      const { tone, color } = spec.curves[trace];
      return Number.isFinite(value)
        ? [{ kind: 'area', tone, color, d: dotPath(x, place(value, 'y'), MARKER_RADIUS) }]
        : [];
    });
    return [
      { kind: 'line', tone: 'muted', d: `M${x} 0V${height}`, width: 0.75 },
      {
        kind: 'text',
        tone: 'muted',
        text: `M${index + 1}`,
        x: nameX,
        y: height - MARKER_NAME.gap - line * MARKER_NAME.line,
      },
      ...dots,
    ];
  });
}

function chosenShape(range: Range, place: ToPosition, height: number): PlotShape {
  const [left, right] = range.map((hertz) => place(hertz, 'x'));
  if (left === right) return { kind: 'line', tone: 'noise', d: `M${left} 0V${height}`, width: 1.5 };
  return { kind: 'area', tone: 'noise', opacity: 0.15, d: `M${left} 0H${right}V${height}H${left}Z` };
}
