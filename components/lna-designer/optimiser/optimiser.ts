import type { WrittenPart } from '../../../core/circuits/notation.js';
import type { AmplifierRequest } from '../../../core/requests/amplifier-design.js';
import type { Proposal, SearchOptions } from '../../../core/requests/optimise.js';
import type { StoredNetwork } from '../../../worker/client.js';
import type { Job, Run } from '../../shared/element/job.js';
import type { Host } from '../inputs/host.js';
import { transistorOf } from '../inputs/per-stage.js';
import { sectionInputs, splitSections } from '../inputs/section-inputs.js';

type OptimiserHost = Host<'auto' | 'technology' | 'hasSubstrate' | 'addStage' | 'stages' | 'transistor'> &
  Host<'setByReader' | 'enter' | 'emitChange' | 'invalidate' | 'requestUpdate' | 'addEventListener'>;

export type SearchJob = Job<'optimiser', 'optimise'>;
type SearchRun = Run<'optimiser', 'optimise'>;
/** Matches and stages in turn. */
type CircuitSections = WrittenPart[][];

/**
 * With `auto`, the optimiser's circuit lies over the one that the inputs describe, and follows the goals.
 * Tuning is done once, and its values are then written into the inputs.
 */
export class Optimiser {
  /** How the last tuning ended, until the reader moves on. */
  tuned?: Proposal;

  private circuitToTune?: CircuitSections;
  /** Why the last tuning failed. */
  private tuningFailure?: string;
  /** What Cancel goes back to. */
  private lastFinished?: CircuitSections;

  constructor(
    private readonly host: OptimiserHost,
    private readonly job: SearchJob,
  ) {
    for (const type of ['lna-input', 'lna-change']) host.addEventListener(type, () => this.stopTuning());
  }

  get run(): SearchRun | undefined {
    return this.job.run;
  }

  /** Whether the circuit on screen is the optimiser's. */
  get isShown(): boolean {
    return this.bestSoFar !== undefined;
  }

  get isSearching(): boolean {
    return this.run?.pending !== undefined;
  }

  /** Whether it is searching, or about to tune. */
  get isBusy(): boolean {
    return this.isSearching || this.circuitToTune !== undefined;
  }

  get failure(): string | undefined {
    return this.run?.problem?.message ?? this.tuningFailure;
  }

  get technology(): 'lumped' | 'lines' {
    const { technology, hasSubstrate } = this.host;
    if (technology !== 'auto') return technology;
    return hasSubstrate ? 'lines' : 'lumped';
  }

  /** Starts or stops the search as the inputs ask, and gives the request with the best circuit so far in it. */
  apply(request: AmplifierRequest, networks: StoredNetwork[]): AmplifierRequest {
    if (this.host.auto || this.circuitToTune) this.search(request, networks);
    else this.stop();
    if (!this.bestSoFar) return request;

    const { matches, stages } = splitSections(this.bestSoFar);
    return {
      ...request,
      matches,
      stages: stages.map((parts, stage) => ({
        ...(request.stages[stage] ?? request.stages[0]),
        transistor: transistorOf(this.host.transistor, stage),
        parts,
      })),
    };
  }

  /** Keeps the circuit's parts, and optimises the values that are not locked. */
  tune(circuit: CircuitSections): void {
    this.circuitToTune = circuit;
    this.tuningFailure = undefined;
    this.host.invalidate();
    this.host.requestUpdate();
  }

  takeBestSoFar(): void {
    if (this.run) this.run.hurry = true;
  }

  cancel(): void {
    if (this.circuitToTune) return this.stopTuning();
    if (this.lastFinished) this.writeToInputs(this.lastFinished);
    this.host.enter('auto', false);
  }

  /** Ends `auto` and any search, with no event. */
  stop(): void {
    if (this.host.auto) this.host.setByReader('auto', false);
    this.circuitToTune = undefined;
    this.lastFinished = undefined;
    this.job.cancel();
  }

  private get bestSoFar(): CircuitSections | undefined {
    return (this.run?.outcome ?? this.run?.news)?.sections;
  }

  private search(request: AmplifierRequest, networks: StoredNetwork[]): void {
    const mayAddStage = this.host.addStage && request.stages.length === 1;
    const options: SearchOptions = {
      lines: this.technology === 'lines',
      spare: mayAddStage ? transistorOf(this.host.transistor, 1) : undefined,
      own: this.circuitToTune,
    };
    const run = this.job.want(searchKey(request, options, networks), request, options, ...networks);
    if (run.pending) return;
    this.lastFinished = run.outcome?.sections;
    // No later search would stop at the same place, so the circuit of one that was cut short is kept as parts.
    if (this.circuitToTune || run.hurry) this.keepOutcome(run);
  }

  private keepOutcome({ outcome, problem }: SearchRun): void {
    const wasTuning = this.circuitToTune !== undefined;
    this.stop();
    if (outcome?.sections && !outcome.isUnchanged) {
      this.writeToInputs(outcome.sections);
      this.host.emitChange(wasTuning ? 'tune' : 'auto');
    }
    // These come after the event, which clears them.
    this.tuningFailure = problem?.message;
    this.tuned = wasTuning ? outcome : undefined;
  }

  private writeToInputs(circuit: CircuitSections): void {
    const stageCount = splitSections(circuit).stages.length;
    if (stageCount !== this.host.stages) this.host.setByReader('stages', stageCount);
    sectionInputs(stageCount).forEach((input, index) => this.host.setByReader(input, circuit[index]));
  }

  private stopTuning(): void {
    if (this.circuitToTune) this.host.invalidate();
    this.circuitToTune = undefined;
    this.tuningFailure = undefined;
    this.tuned = undefined;
  }
}

/** All that a search depends on. The steps' choices are not among it, so changing them starts no new search. */
function searchKey(request: AmplifierRequest, options: SearchOptions, networks: StoredNetwork[]): string {
  const { band, z0, goals, materials, transistorCount } = request;
  const transistors = request.stages.map(({ transistor }) => transistor);
  const files = networks.map(({ id }) => id);
  return JSON.stringify({ band, z0, goals, materials, transistors, transistorCount, options, files });
}
