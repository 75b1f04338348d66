import type { Performance } from '../../core/budgets/stage.js';
import { call } from '../../worker/client.js';
import type { Snapshot } from '../shared/input/input-layers.js';
import type { FriisCascade } from './friis-cascade.js';
import type { FriisStage } from './friis-stage.js';

// The menus of a row, which say the same stage another way.

const KIND_INPUTS = ['gain', 'loss', 'for', 'src', 'network', 'nf', 'noiseTemperature', 'temperature'];

/** What each kind held while the reader goes through the menu, and the inputs as the last choice left them. */
const visits = new WeakMap<FriisStage, { held: Map<string, Snapshot>; left: unknown[] }>();

/** The stage's own figures as it is now, bypassed or not. Undefined if it is at fault. */
async function figuresOf(host: FriisCascade, element: FriisStage): Promise<Performance | undefined> {
  await host.settled;
  const { stage, problem } = host.known.get(element) ?? {};
  return stage && !problem
    ? (await call('friis-cascade', 'budget', [{ ...stage, bypassed: false }], {})).stages[0]
    : undefined;
}

/** Gives the value of the input `from` as `to`. If that cannot be worked out, the input stays as it is. */
export async function restate(
  host: FriisCascade,
  stage: FriisStage,
  from: string,
  to: string,
  figure: keyof Performance | undefined,
): Promise<void> {
  const converts = figure && (stage.hasInput(from) || from === 'temperature');
  const value = converts ? (await figuresOf(host, stage))?.[figure] : undefined;
  if (converts && value === undefined && stage.hasInput(from)) return host.requestUpdate();
  stage.setByReader(from, undefined);
  stage.enter(to, value);
}

/** `to` is `gain`, `loss`, `file`, or `#` and an id. Going back to a kind, with no edit since, restores what it had. */
export async function changeKind(host: FriisCascade, stage: FriisStage, from: string, to: string): Promise<void> {
  const figures = to === 'gain' ? await figuresOf(host, stage) : undefined;
  const entries = (): unknown[] => KIND_INPUTS.map((name) => stage.entry(name));
  const visit = visits.get(stage);
  const held = visit?.left.every((entry, index) => entry === entries()[index])
    ? visit.held
    : new Map<string, Snapshot>();
  held.set(from, stage.readerInput);

  const name = to.startsWith('#') ? 'for' : to;
  const earlier = held.get(to) ?? (to === 'file' ? new Map() : undefined);
  if (earlier) stage.restoreReaderInput(earlier, KIND_INPUTS);
  else {
    const gainDb = host.known.get(stage)?.output?.gainDb ?? stage.gain ?? 0 - (stage.loss ?? 0);
    const keepsNoise = to === 'gain' || (to === 'loss' && gainDb <= 0 && from === 'gain');
    if (!keepsNoise) for (const noise of ['nf', 'noiseTemperature']) stage.setByReader(noise, undefined);
    else if (figures && !stage.hasInput('nf', 'noiseTemperature')) stage.setByReader('nf', figures.nfDb);
    stage.setByReader(name, name === 'for' ? to.slice(1) : name === 'gain' ? gainDb : Math.abs(gainDb));
  }
  visits.set(stage, { held, left: entries() });
  stage.emitChange(name, stage.entry(name).value);
}
