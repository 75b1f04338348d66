import { html, nothing, type TemplateResult } from 'lit';
import type { Performance } from '../../core/budgets/stage.js';
import { T0 } from '../../core/values/constants.js';
import { formatFrequency, formatNumber, siPrefix } from '../../core/values/format.js';
import { button, icon, select, type FieldOptions } from '../shared/input/fields.js';
import type { FriisCascade } from './friis-cascade.js';
import type { FriisStage } from './friis-stage.js';
import type { ResolvedStage } from './resolve-stage.js';
import { changeKind, restate } from './restate.js';

/** The ways to give a quantity: the input, its label, its unit, and the figure that it would have. */
type Way = [name: string, label: string, unit: string, figure?: keyof Performance];

const NF: Way = ['nf', 'NF', 'dB', 'nfDb'];
const TE: Way = ['noiseTemperature', 'Te', 'K', 'noiseTemperature'];
const PASSIVE: Way = ['temperature', 'Temp.', 'K'];
const IP3: Way[] = [
  ['iip3', 'IIP3', 'dBm', 'iip3Dbm'],
  ['oip3', 'OIP3', 'dBm', 'oip3Dbm'],
];
const P1DB: Way[] = [
  ['ip1db', 'IP1dB', 'dBm', 'ip1dbDbm'],
  ['op1db', 'OP1dB', 'dBm', 'op1dbDbm'],
];

/** The way that the reader picked or last used, which stays on show while its field is empty. */
const picked = new WeakMap<FriisStage, Map<string, string>>();

/** The fields and buttons of one stage. */
export class StageRow {
  private readonly title: string;
  private readonly shownFields: string[] = [];

  constructor(
    private readonly host: FriisCascade,
    private readonly stage: FriisStage,
    private readonly known: ResolvedStage,
    private readonly index: number,
    /** The ids that its menu offers to follow. */
    private readonly followable: string[],
  ) {
    this.title = stage.name ?? `stage ${index + 1}`;
  }

  render(grip: TemplateResult): TemplateResult {
    const { stage, known, host, title } = this;
    const isPassive = stage.kind === 'loss' || known.output?.passive;
    const toggle = (name: 'pinned' | 'bypassed', path: string, verb: string): TemplateResult =>
      button(icon(path), () => stage.enter(name, !stage[name]), {
        description: `${verb}: ${title}`,
        pressed: stage[name],
      });
    const cells = [
      this.gain(),
      this.quantity('Noise', isPassive ? [PASSIVE, NF, TE] : [NF, TE]),
      this.quantity('IP3', IP3),
      this.quantity('P1dB', P1DB),
    ];
    const { problem } = known;
    return html`<li class="stage ${stage.bypassed ? 'bypassed' : ''}" part="stage">
      ${grip}
      <div class="name">
        ${this.field('name', 'Name', { placeholder: known.stage?.name ?? `Stage ${this.index + 1}` })}
      </div>
      <div class="cells">${cells}</div>
      <span class="icons">
        ${toggle('pinned', 'M4 1.5H8M4.7 1.5V5L3 7.3H9L7.3 5V1.5M6 7.3V11', 'Pin in place')}
        ${toggle('bypassed', 'M1 8.5C2 2 10 2 11 8.5M11 8.5L11.3 5.6M11 8.5L8.4 7M4.5 8H7V10.5H4.5Z', 'Bypass')}
        ${button(icon('M2.5 2.5L9.5 9.5M9.5 2.5L2.5 9.5'), () => host.list.arrange(host.list.stages.filter((other) => other !== stage)), { description: `Remove: ${title}` })}
      </span>
      ${problem && !this.shownFields.includes(problem.field ?? '') ? html`<p class="field-problem" part="error" role="alert">${problem.message}</p>` : nothing}
    </li>`;
  }

  private field(name: string, label: string, options: Partial<FieldOptions>): TemplateResult {
    const { problem } = this.known;
    this.shownFields.push(name);
    return this.host.fields.textOf(this.stage, name, {
      label: [`${label}: ${this.title}`],
      hideLabel: true,
      problem: problem?.field === name ? problem : undefined,
      ...options,
    });
  }

  private number(name: string, label: string, unit: string, placeholder = unit): TemplateResult {
    const value = this.stage.entry(name).value as number | undefined;
    return this.field(name, label, {
      unit,
      placeholder,
      preferShown: true,
      shown: value === undefined ? undefined : `${formatNumber(value, 5)} ${unit}`,
    });
  }

  /** Remembers and returns which of `names` is on show. */
  private present(quantity: string, names: string[]): string {
    const ways = picked.get(this.stage) ?? new Map<string, string>();
    const given = names.find((each) => this.stage.hasInput(each));
    picked.set(this.stage, given ? ways.set(quantity, given) : ways);
    return names.find((each) => each === ways.get(quantity)) ?? names[0];
  }

  private gain(): TemplateResult {
    const { stage, host } = this;
    const { kind } = stage;
    const { output } = this.known;
    const way = kind === 'file' || kind === 'link' ? kind : this.present('gain', ['gain', 'loss']);
    const links = [...new Set([...(stage.for ? [stage.for] : []), ...this.followable])].map((id): [string, string] => [
      `#${id}`,
      `Follow ${id}`,
    ]);
    const choices: [string, string][] = [
      ['gain', 'Gain'],
      ['loss', 'Loss'],
      ...(stage.source.isGiven || stage.hasPageInput('src', 'network') ? [['file', 'File'] as [string, string]] : []),
      ...links,
    ];
    const chosen = way === 'link' ? `#${stage.for}` : way;
    const frequency = stage.frequency ?? output?.frequency ?? host.frequency;

    const value =
      way === 'file'
        ? this.field('frequency', 'Frequency', {
            unit: `${siPrefix(frequency || 1e9).prefix}Hz`,
            placeholder: frequency === undefined ? 'in GHz' : formatFrequency(frequency, 4),
          })
        : way === 'link'
          ? nothing
          : this.number(way, way === 'gain' ? 'Gain' : 'Loss', 'dB');
    return html`<div class="cell ${way}">
      ${select(`Kind: ${this.title}`, choices, chosen, (choice) => void changeKind(host, stage, chosen, choice))}${value}
    </div>`;
  }

  private quantity(quantity: string, ways: Way[]): TemplateResult {
    const { stage } = this;
    const { output } = this.known;
    const isAlias = quantity === 'P1dB' && stage.hasInput('p1db');
    const present = isAlias
      ? 'op1db'
      : this.present(
          quantity,
          ways.map(([name]) => name),
        );
    const [name, label, unit] = ways.find(([each]) => each === present) ?? ways[0];

    const choose = (chosen: string): void => {
      picked.get(stage)?.set(quantity, chosen);
      void restate(this.host, stage, isAlias ? 'p1db' : name, chosen, ways.find(([each]) => each === chosen)?.[3]);
    };
    const implied = (
      { temperature: T0, nf: output?.nfDb, iip3: output?.iip3Dbm, ip1db: output?.ip1dbDbm } as Record<
        string,
        number | undefined
      >
    )[name];
    return html`<div class="cell">
      ${select(
        `${quantity} given as: ${this.title}`,
        ways.map(([each, text]) => [each, text]),
        name,
        choose,
      )}
      ${this.number(isAlias ? 'p1db' : name, name === 'temperature' ? 'Temperature' : label, unit, implied === undefined ? unit : `${formatNumber(implied, 3)} ${unit}`)}
    </div>`;
  }
}
