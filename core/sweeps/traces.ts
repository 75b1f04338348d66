// Decides which curves a plot's files make, and which of them are drawn as envelopes.
import type { Problem } from '../errors.js';
import { parseSweepQuantity } from '../values/sweep-quantities.js';
import { seriesOf, type SweepData } from './quantities.js';
import type { SweepSeries } from './series.js';

export interface SweepSource {
  name?: string;
  /** Files with the same number are measurements of one unit. */
  unit: number;
  /** Undefined for a file that could not be read. */
  data?: SweepData;
}

/** Some files, and what to draw of them. */
export interface PlotTraceRequest {
  /** Their places among the plot's sources. */
  sources: number[];
  /** By default, what each file is mostly plotted for. */
  quantities?: string[];
  /** For the plot's own files: a few are drawn one by one, and a quantity that they lack is left out. */
  isLoose?: boolean;
  label?: string;
  color?: string;
  /** It is drawn for comparison, and no limit applies to it. */
  reference?: boolean;
}

/** One quantity of one file, or of the many units of an envelope. */
export interface PlannedTrace extends Pick<PlotTraceRequest, 'label' | 'color' | 'reference'> {
  quantity: string;
  members: { source: SweepSource; series: SweepSeries }[];
  /** The envelope's units that do not have the quantity. */
  lacking: SweepSource[];
  isEnvelope: boolean;
}

/** More curves of one quantity than this could not be told apart. */
const MOST_CURVES = 6;

export function planTraces(
  requests: PlotTraceRequest[],
  sources: SweepSource[],
  z0?: number,
): { traces: PlannedTrace[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const traces = requests.flatMap((request) => {
    const files = request.sources.map((place) => sources[place]);
    const wanted = request.quantities ?? [];
    const asked = wanted.map((quantity) => tracesOf(request, files, quantity, z0));
    const found = asked.flat();
    const readable = files.filter(({ data }) => data);
    if (!request.isLoose && readable.length > 0)
      problems.push(...wanted.flatMap((quantity, at) => (asked[at].length > 0 ? [] : lacks(readable[0], quantity))));
    if (!request.isLoose && wanted.length > 0) return found;

    // A file that has none of the quantities still shows what it has.
    const unused = readable.filter(
      (file) => !found.some(({ members }) => members.some(({ source }) => source === file)),
    );
    const usual = new Set(unused.flatMap(({ data }) => usualQuantities(data as SweepData, request.isLoose)));
    const shown = found.length > 0 ? unused : files;
    return [...found, ...[...usual].flatMap((quantity) => tracesOf(request, shown, quantity, z0))];
  });
  return { traces: pooled(traces), problems };
}

function tracesOf(request: PlotTraceRequest, files: SweepSource[], quantity: string, z0?: number): PlannedTrace[] {
  const { label, color, reference, isLoose } = request;
  const parsed = parseSweepQuantity(quantity);
  const members = files.flatMap((source) => {
    const series = source.data && seriesOf(source.data, parsed, z0);
    return series ? { source, series } : [];
  });
  const trace = { quantity, label, color, reference };
  const unitCount = new Set(files.map(({ unit }) => unit)).size;
  if (members.length === 0 || unitCount <= (isLoose ? MOST_CURVES : 1))
    return members.map((member) => ({ ...trace, members: [member], lacking: [], isEnvelope: false }));
  const measured = new Set(members.map(({ source }) => source.unit));
  return [{ ...trace, members, lacking: files.filter(({ unit }) => !measured.has(unit)), isEnvelope: true }];
}

/** Many traces of one file each are many units too. */
function pooled(traces: PlannedTrace[]): PlannedTrace[] {
  const singles = traces.filter(({ isEnvelope, reference }) => !isEnvelope && !reference);
  return traces.flatMap((trace) => {
    const { quantity } = trace;
    const alike = singles.filter((other) => other.quantity === quantity);
    if (alike.length <= MOST_CURVES || !alike.includes(trace)) return trace;
    if (trace !== alike[0]) return [];
    const members = alike.map(({ label, members: [{ source, series }] }) => ({
      source: { ...source, name: label ?? source.name },
      series,
    }));
    return { quantity, members, lacking: [], isEnvelope: true };
  });
}

function usualQuantities({ network, table }: SweepData, wantsAll = false): string[] {
  let usual = table ? Object.keys(table.columns) : ['nf', 'nfmin'];
  if (network) usual = network.ports > 1 ? ['s21', 's11', 's22'] : ['s11'];
  return wantsAll ? usual : usual.slice(0, 1);
}

function lacks({ name = 'The data', data }: SweepSource, quantity: string): Problem {
  const { network, table } = data as SweepData;
  const lead = `${name} has no ${quantity}:`;
  if (!network) {
    const given = table ? Object.keys(table.columns).join(' and ') : 'noise parameters';
    return { code: 'no-data', message: `${lead} it gives only ${given}.` };
  }
  return quantity.startsWith('nf')
    ? { code: 'no-data', message: `${lead} it holds no noise data. Use a file that does, or a table of noise figures.` }
    : { code: 'wrong-port-count', message: `${lead} it is a ${network.ports}-port.` };
}
