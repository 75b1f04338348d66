import type { ReactiveControllerHost } from 'lit';
import { InputError, toError, toProblem, type Problem } from '../../core/errors.js';
import type { LimitLine } from '../../core/sweeps/limit-lines.js';
import type { PlotTraceRequest } from '../../core/sweeps/traces.js';
import { prefixOf } from '../shared/element/define.js';
import { isSweepSource, Links } from '../shared/element/links.js';
import type { LnaElement } from '../shared/element/lna-element.js';
import type { Example } from './example.js';
import { PageFiles } from './page-files.js';
import { ReaderFiles } from './reader-files.js';
import type { SweepFile } from './sweep-file.js';
import { SweepLimit } from './sweep-limit.js';
import { SweepTrace } from './sweep-trace.js';

type DataInputs = Pick<SweepTrace, 'src' | 'network' | 'for' | 'quantity'>;
type ContentsHost = LnaElement<unknown> & ReactiveControllerHost & DataInputs;

/** A trace with its files. `child` is undefined for the one that draws the plot's own files. */
export interface GatheredTrace extends Omit<PlotTraceRequest, 'sources'> {
  files: SweepFile[];
  child?: SweepTrace;
}

export interface Gathered {
  traces: GatheredTrace[];
  limits: LimitLine[];
  /** The files that came with the plot itself, or from the reader. */
  own: SweepFile[];
  problems: Problem[];
}

/** Gathers what a plot shows from its children, its own files and the reader's. */
export class PlotContents {
  readonly pageFiles: PageFiles;
  readonly readerFiles: ReaderFiles;
  readonly links: Links;
  /** The children that the last gathering used, which may be the example's. */
  children: (SweepTrace | SweepLimit)[] = [];

  private example?: Promise<Example>;
  private wasGivenAnything = false;

  constructor(private readonly host: ContentsHost) {
    this.pageFiles = new PageFiles(host, () => host.invalidate());
    this.readerFiles = new ReaderFiles(host);
    this.links = new Links(host, () =>
      [host, ...[...host.children].filter((child) => child instanceof SweepTrace)].flatMap((each) => each.for ?? []),
    );
  }

  /** One child's fault does not keep the others off the plot. */
  async gather(): Promise<Gathered> {
    const { host } = this;
    this.links.watch();
    const { files: opened, refusal } = await this.readerFiles.load();
    this.wasGivenAnything ||= host.hasInput('src', 'network', 'for', 'quantity') || host.childElementCount > 0;
    const example =
      this.wasGivenAnything || opened.some(({ problem }) => !problem) ? undefined : await this.loadExample();
    const children = example?.children ?? [...host.children];
    this.children = children.filter((child) => child instanceof SweepTrace || child instanceof SweepLimit);

    const problems = refusal ? [refusal] : [];
    const attempt = async <Value>(
      child: SweepTrace | SweepLimit | undefined,
      work: () => Value | Promise<Value>,
    ): Promise<Value[]> => {
      try {
        if (child?.inputProblem) throw toError(child.inputProblem);
        return [await work()];
      } catch (error) {
        const { code, message } = toProblem(error);
        problems.push({ code, message: child ? `<${child.localName}> ${message}` : message });
        return [];
      }
    };
    const loadOwn = async (): Promise<SweepFile[]> => (example ? [example.file] : this.filesOf(host, this.pageFiles));
    // The reader's files take the place of the plot's own, once one of them could be read.
    const isReplaced = opened.some(({ problem }) => !problem);
    const loadingOwn = attempt(undefined, async () => [...(isReplaced ? [] : await loadOwn()), ...opened]).then((all) =>
      all.flat(),
    );

    const traceChildren = children.filter((child) => child instanceof SweepTrace);
    const limitChildren = children.filter((child) => child instanceof SweepLimit);
    const [own, listed, limits] = await Promise.all([
      loadingOwn,
      Promise.all(traceChildren.map((child) => attempt(child, () => this.traceOf(child, loadingOwn)))),
      Promise.all(limitChildren.map((child) => attempt(child, () => child.resolve()))),
    ]);
    const gathered = { traces: listed.flat(), limits: limits.flat(), own, problems };
    if (host.quantity !== undefined || traceChildren.every(hasOwnData)) gathered.traces.push(this.ownTrace(gathered));
    const files = new Set([...own, ...gathered.traces.flatMap((trace) => trace.files)]);
    problems.push(...[...files].flatMap(({ problem }) => problem ?? []));
    return gathered;
  }

  private async traceOf(child: SweepTrace, own: Promise<SweepFile[]>): Promise<GatheredTrace> {
    const { label, color, reference, quantity } = child;
    const files = await (hasOwnData(child) ? this.filesOf(child, child.files) : own);
    if (files.length === 0)
      throw new InputError('missing-value', 'Give it src, for, a network, or a <script type="text/touchstone"> child.');
    return { child, files, label, color, reference, quantities: quantity?.split(' ') };
  }

  /** Unless the plot says what to draw of its own files, they show what its traces and limits are about. */
  private ownTrace({ own, traces, limits }: Gathered): GatheredTrace {
    const named = this.host.quantity?.split(' ') ?? traces.flatMap(({ quantities = [] }) => quantities);
    const quantities = [...new Set([...named, ...limits.map(({ quantity }) => quantity)])];
    return { files: own, quantities, isLoose: true };
  }

  private async filesOf({ for: id }: DataInputs, files: PageFiles): Promise<SweepFile[]> {
    if (id === undefined) return files.load();
    const expected = 'an <lna-designer> or a <matching-network>';
    const leader = await this.links.follow(id, isSweepSource, expected, (each) => this.whenShown(each));
    const name = (leader as { label?: string }).label ?? id;
    return [{ name, unit: leader, data: leader.asSweep(), warnings: [] }];
  }

  /** A board takes seconds to solve, and the last verdict must not stand meanwhile, so this waits for less. */
  private whenShown(leader: LnaElement<unknown>): Promise<unknown> {
    const { settled } = leader;
    this.host.waitFor(settled);
    if (!leader.isComputing) return Promise.resolve();
    return Promise.race([
      settled,
      new Promise((resolve) => leader.addEventListener('lna-result', resolve, { once: true })),
    ]);
  }

  private loadExample(): Promise<Example> {
    const { host } = this;
    const make = (tag: string, inputs: object): Element =>
      Object.assign(document.createElement(prefixOf(host, 'sweep-plot') + tag), inputs, { maker: host });
    this.example ??= import('./example.js').then(({ makeExample }) => makeExample(make));
    this.example.catch(() => {
      this.example = undefined;
    });
    return this.example;
  }
}

export function hasOwnData(trace: SweepTrace): boolean {
  return trace.for !== undefined || trace.files.isGiven;
}
