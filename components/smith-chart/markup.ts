import { embedCode, embedNetwork, elementMarkup, prefixOf } from '../shared/export/embed-code.js';
import type { NetworkSource } from '../shared/input/network-source.js';
import type { SmithItem } from './smith-item.js';
import { SmithTrace } from './smith-trace.js';

type Chart = Element & { presentAttributes(): Map<string, string> };

/** The embed code of a chart with its own file and these children. */
export async function chartMarkup(chart: Chart, source: NetworkSource, items: SmithItem[]): Promise<string> {
  const prefix = prefixOf(chart, 'smith-chart');
  const children = items.map(async (item) => {
    const attributes = item.presentAttributes();
    const inline = item instanceof SmithTrace ? await embedNetwork(attributes, item.source.current) : [];
    return `  ${elementMarkup(prefix + item.tag, attributes, inline)}`;
  });
  const attributes = chart.presentAttributes();
  const [inline, ...written] = await Promise.all([embedNetwork(attributes, source.current), ...children]);
  return embedCode(chart, 'smith-chart', attributes, [...inline, ...written]);
}
