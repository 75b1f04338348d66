// The menus of a row, which say the same stage another way.
import type { Performance } from '../../core/budgets/stage.js';
import { call } from '../../worker/client.js';
import type { Snapshot } from '../shared/input/input-layers.js';
import type { FriisStage, StageInputName } from './friis-stage.js';
import type { ResolvedStages } from './resolve-stage.js';

export interface RestateContext {
  cascade: { readonly settled: Promise<void>; requestUpdate(): void };
  resolved: ResolvedStages;
}

const KIND_INPUTS = ['gain', 'loss', 'for', 'src', 'network', 'nf', 'noiseTemperature', 'temperature'] as const;

/** The reader's way through the menu of kinds, since their last edit of the stage. */
interface KindHistory {
  inputsByKind: Map<string, Snapshot>;
  /** The inputs as the last choice left them. If they differ now, the reader has edited the stage. */
  lastEntries: unknown[];
}

const histories = new WeakMap<FriisStage, KindHistory>();

/** The stage's own figures as it is now, bypassed or not. Undefined if it is at fault. */
async function figuresOf({ cascade, resolved }: RestateContext, element: FriisStage): Promise<Performance | undefined> {
  await cascade.settled;
  const { stage, problem } = resolved.get(element) ?? {};
  if (!stage || problem) return undefined;
  const alone = await call('friis-cascade', 'budget', [{ ...stage, bypassed: false }], {});
  return alone.stages[0];
}

/** Gives the value of the input `from` as `to`. If that cannot be worked out, the input stays as it is. */
export async function restate(
  context: RestateContext,
  stage: FriisStage,
  from: StageInputName,
  to: StageInputName,
  figure: keyof Performance | undefined,
): Promise<void> {
  const converts = figure && (stage.hasInput(from) || from === 'temperature');
  const value = converts ? (await figuresOf(context, stage))?.[figure] : undefined;
  if (converts && value === undefined && stage.hasInput(from)) return context.cascade.requestUpdate();
  stage.setByReader(from, undefined);
  stage.enter(to, value);
}

/** `to` is `gain`, `loss`, `file`, or `#` and an id. Going back to a kind, with no edit since, restores what it had. */
export async function changeKind(context: RestateContext, stage: FriisStage, from: string, to: string): Promise<void> {
  const figures = to === 'gain' ? await figuresOf(context, stage) : undefined;
  const entries = (): unknown[] => KIND_INPUTS.map((name) => stage.entry(name));
  const history = histories.get(stage);
  const isUnedited = history?.lastEntries.every((entry, index) => entry === entries()[index]);
  const inputsByKind = history && isUnedited ? history.inputsByKind : new Map<string, Snapshot>();
  inputsByKind.set(from, stage.readerInput);

  const name = to === 'gain' || to === 'loss' ? to : 'for';
  const earlier = inputsByKind.get(to);
  if (earlier || to === 'file') {
    stage.restoreReaderInput(earlier, KIND_INPUTS);
  } else {
    const gainDb = context.resolved.get(stage)?.output?.gainDb ?? stage.gain ?? 0 - (stage.loss ?? 0);
    const keepsNoise = to === 'gain' || (to === 'loss' && gainDb <= 0 && from === 'gain');
    if (!keepsNoise) {
      stage.setByReader('nf', undefined);
      stage.setByReader('noiseTemperature', undefined);
    } else if (figures && !stage.hasInput('nf', 'noiseTemperature')) {
      stage.setByReader('nf', figures.nfDb);
    }
    const values = { gain: gainDb, loss: Math.abs(gainDb), for: to.slice(1) };
    stage.setByReader(name, values[name]);
  }
  histories.set(stage, { inputsByKind, lastEntries: entries() });
  if (to === 'file') stage.emitChange('file');
  else stage.emitChange(name, stage.entry(name).value);
}
