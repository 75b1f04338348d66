import { exporting } from './plugins.js';

/** Parts of uPlot that we do not use, each with what stands in for it. */
const UNUSED = [
  // Intl is slow to start, and throws where `navigator.language` is not a valid tag.
  // We format numbers ourselves, and plot no dates.
  [/new Intl\.NumberFormat\(.*\)/, '{ format: String }'],
  [/new Intl\.DateTimeFormat\(\).*timeZone;/, "'UTC';"],
  // Its static helpers hold on to the code for bars, steps, splines and joins.
  // Without `sync`, a minifier inlines it, and each group then keeps its first plot alive.
  [/^uPlot\.assign = [^]*(?=^export)/m, 'uPlot.sync = _sync;'],
];

/** Trims uPlot, and makes its style sheet a module. */
export function uplot() {
  return {
    name: 'uplot',
    transform(code, id) {
      if (id.endsWith('uPlot.min.css')) return exporting(code);
      if (!id.endsWith('uPlot.esm.js')) return null;
      let trimmed = code;
      for (const [part, standIn] of UNUSED) {
        if (!part.test(trimmed)) this.error(`uPlot no longer has ${part}. Check what replaced it.`);
        trimmed = trimmed.replace(part, standIn);
      }
      return trimmed;
    },
  };
}
