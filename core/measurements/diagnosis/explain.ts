// Why the built amplifier differs from its design, and what to change. docs/measurements.md has the method.
import { coverageOf, type Band } from '../../amplifiers/coverage.js';
import type { Goals } from '../../amplifiers/verify.js';
import { withinShares, type Solving } from '../../boards/simulation/solve-board.js';
import type { PartId } from '../../circuits/parts.js';
import { isSameValue } from '../../circuits/vendor-part.js';
import { valuesOnSale } from '../../parts/on-sale.js';
import type { Stock } from '../../parts/stock.js';
import { reporting } from '../../values/work.js';
import { judgeMeasurement } from '../judge-measurement.js';
import type { Measurement } from '../measurement.js';
import { bestFit } from './best-fit.js';
import { findingsOf, type Finding } from './findings.js';
import { Fitter, type Fit } from './fitter.js';
import { readingsOf, type Nuisances } from './readings.js';
import { findReworks, type ReworkAnswer, type Site } from './rework.js';
import { valueAt, type AdjustableModel } from './unknowns.js';

interface FitQuality {
  /** The frequencies that were fitted. */
  range: Band;
  /** The rms distance of the readings from the fit, in units of what the analyser and the model may be out by. */
  misfit: number;
}

export type Explanation =
  /** There are too few S-parameters with their phases near the band. */
  | { outcome: 'too-little-data' }
  | ({ outcome: 'nothing-fits' } & FitQuality)
  | ({ outcome: 'explained'; findings: Finding[]; nuisances: Nuisances } & FitQuality & ReworkAnswer);

export interface ExplainOptions {
  band: Band;
  goals: Goals;
  /** For the kinds that it has, it takes the place of the values on sale. */
  stock?: Stock;
  /** For a board: the same with its copper drawn and solved for these common leads, if it can be. */
  redraw?(leads: Map<PartId, number>): Solving<AdjustableModel | undefined>;
}

const FEWEST_FREQUENCIES = 5;
/** A new value is within this ratio of the design's. */
const WIDEST_CHANGE = 3;
const SHARES = { fitted: 0.4, redrawn: 0.6 };
/** A lead that is longer than its design by this share of its tolerance is drawn again. */
const LEAST_REDRAWN_SHIFT = 0.3;

export function* explainDifference(
  asDesigned: AdjustableModel,
  measurement: Measurement,
  { band, goals, stock = [], redraw }: ExplainOptions,
): Solving<Explanation> {
  const { range, gaps } = coverageOf(asDesigned.model, band);
  const readings = readingsOf(measurement, band, range, gaps);
  const { frequencies } = readings;
  if (frequencies.length < FEWEST_FREQUENCIES) return { outcome: 'too-little-data' };

  const fittedRange: Band = [frequencies[0], frequencies[frequencies.length - 1]];
  const first = yield* withinShares(0, SHARES.fitted, bestFit(new Fitter(asDesigned, readings)));
  if (!first.isPlausible) return { outcome: 'nothing-fits', range: fittedRange, misfit: first.fit.misfit };

  // Far above the band, a longer track rings with its pads, and is much less stable than its inductance alone.
  const leads = longerLeads(asDesigned, first.fit);
  const redrawn =
    redraw && leads.size > 0 ? yield* withinShares(SHARES.fitted, SHARES.redrawn, redraw(leads)) : undefined;
  const adjustable = redrawn && haveSameUnknowns(redrawn, asDesigned) ? redrawn : asDesigned;
  const { model, unknowns } = adjustable;
  const fitter = new Fitter(adjustable, readings);
  const fit = yield* reporting(
    { share: SHARES.redrawn },
    fitter.refine(fitter.fitAt(first.fit.shifts, first.fit.suspect)),
  );

  const findings = findingsOf(
    unknowns,
    fit,
    yield* reporting({ share: SHARES.redrawn }, fitter.covariance(fit)),
    first.rivals,
  );
  const nuisances = fitter.nuisancesOf(fit.shifts);
  fitter.apply(fit.shifts);
  const measured = judgeMeasurement(measurement, { band, goals, range });
  const question = { model, sites: sitesOf(adjustable, findings, stock), band, goals, measured, ...nuisances };
  const answer = yield* withinShares(SHARES.redrawn, 1, findReworks(question));
  return { outcome: 'explained', findings, nuisances, range: fittedRange, misfit: fit.misfit, ...answer };
}

/** Their fitted inductances, by their transistors' ids. */
function longerLeads({ unknowns }: AdjustableModel, { shifts }: Fit): Map<PartId, number> {
  const leads = new Map<PartId, number>();
  unknowns.forEach((unknown, index) => {
    const isLonger = unknown.kind === 'lead' && shifts[index] > LEAST_REDRAWN_SHIFT;
    if (isLonger) leads.set(unknown.id, valueAt(unknown, shifts[index]));
  });
  return leads;
}

function haveSameUnknowns(one: AdjustableModel, other: AdjustableModel): boolean {
  const [ids, otherIds] = [one, other].map(({ unknowns }) => unknowns.map(({ id }) => id).join());
  return ids === otherIds;
}

/** Another resistor or bias part would move the operating point, so a wrong one may only be put right. */
function sitesOf({ parts, biasParts }: AdjustableModel, findings: Finding[], stock: Stock): Site[] {
  return parts.flatMap((part) => {
    const { kind, id, chip = '0402', vendor } = part;
    const { designed, state } = findings.find((each) => each.id === id) as Finding;
    const asDesigned = { value: designed, vendor };
    const isWrong = state === 'outside';
    if (kind === 'resistor' || biasParts.includes(id)) return isWrong ? { part, designed, choices: [asDesigned] } : [];

    const stocked = stock.filter((each) => each.kind === kind && (!part.chip || each.chip === part.chip));
    const onSale =
      stocked.length > 0
        ? stocked.map((each) => ({ value: each.value, vendor: each.vendor }))
        : valuesOnSale(kind, chip).map((value) => ({ value, vendor: undefined }));
    const choices = onSale
      .filter(({ value }) => value <= WIDEST_CHANGE * designed && value >= designed / WIDEST_CHANGE)
      .filter(({ value }) => isWrong || !isSameValue(value, designed))
      .sort((a, b) => a.value - b.value);
    return choices.length > 0 ? { part, designed, choices } : [];
  });
}
