import { html, nothing, type TemplateResult } from 'lit';
import { LIMITS } from '../../../core/limits.js';
import type { PortEnding } from '../../../core/networks/select-ports.js';
import { call, StoredNetwork } from '../../../worker/client.js';
import { message } from '../controls/panels.js';
import { choice, refuse, type Codec } from './codecs.js';
import { select } from './fields.js';
import type { InputElement } from './input-element.js';
import type { LoadedNetwork } from './load-network.js';

export type PortHost = InputElement & { ports?: number[]; otherPorts: PortEnding };

const ENDINGS: [PortEnding, ...PortEnding[]] = ['matched', 'shorted', 'open'];

export const endingCodec = choice(...ENDINGS);

export const portsCodec: Codec<number[]> = {
  read(raw) {
    const ports = (typeof raw === 'string' ? raw.trim().split(/[\s,;]+/, 3) : [raw].flat()).map(Number);
    return ports.length <= 2 && ports.every((port) => Number.isInteger(port) && port >= 1 && port <= LIMITS.ports)
      ? ports
      : refuse('port numbers such as “1 3”');
  },
  write: (ports) => ports.join(' '),
};

const narrowings = new WeakMap<LoadedNetwork, { key: string; file: Promise<LoadedNetwork> }>();

/** A file with more ports than the element needs, cut down to those that were chosen. Any other is left as it is. */
export function narrowed<File extends LoadedNetwork>(
  file: File,
  count: number,
  { ports: given, otherPorts: others }: PortHost,
): Promise<File> {
  const whole = file.whole ?? file;
  if (whole.summary.ports <= count) return Promise.resolve(file);
  const ports =
    given?.length === count
      ? given
      : given
        ? refuse(count > 1 ? 'two ports, such as “1 3”' : 'one port')
        : [1, 2].slice(0, count);
  const key = `${ports} ${others}`;
  if (narrowings.get(whole)?.key !== key) {
    const stored = new StoredNetwork({ ...whole.stored.content, selection: { ports, others } });
    const chosen = `port ${ports.join(' to ')}${others === 'matched' ? '' : `, others ${others}`}`;
    narrowings.set(whole, {
      key,
      file: call('files', 'summarize', stored).then((summary) => ({
        ...whole,
        name: `${whole.name ?? 'The file'}, ${chosen}`,
        stored,
        summary,
        whole,
      })),
    });
  }
  return narrowings.get(whole)?.file as Promise<File>;
}

/** Says which ports of a larger file are in use, and lets the reader choose. `total` is the number that the file has. */
export function renderPortChoice(
  host: PortHost,
  total: number | undefined,
  count: number,
  readonly: boolean,
  name = 'The file',
): TemplateResult | typeof nothing {
  if (total === undefined || total <= count) return nothing;
  const ports = host.ports?.length === count ? host.ports : [1, 2].slice(0, count);
  const roles = count > 1 ? ['Input', 'Output'] : ['Load'];
  if (readonly)
    return message(
      '',
      '',
      html`${name} has ${total} ports. ${roles.map((role, at) => `${role}: port ${ports[at]}.`).join(' ')} The others
      are ${host.otherPorts}.`,
    );

  // Choosing the port that has the other role swaps the two.
  const choose = (at: number, port: number): void =>
    host.enter(
      'ports',
      ports.map((each, index) => (index === at ? port : each === port ? ports[at] : each)),
    );
  const numbers = Array.from({ length: total }, (_, index): [string, string] => [
    String(index + 1),
    `port ${index + 1}`,
  ]);
  const picker = (
    label: string,
    choices: [string, string][],
    present: string,
    act: (value: string) => void,
  ): TemplateResult =>
    html`<label class="row"
      ><span>${label}</span
      >${select(label, choices.some(([value]) => value === present) ? choices : [[present, '?'], ...choices], present, act)}</label
    >`;
  return message(
    'caution',
    '',
    html`${name} has ${total} ports.`,
    html`<span class="options" part="ports">
      ${roles.map((role, at) => picker(role, numbers, String(ports[at]), (port) => choose(at, Number(port))))}
      ${picker(
        'Other ports',
        ENDINGS.map((ending) => [ending, ending]),
        host.otherPorts,
        (ending) => host.enter('otherPorts', ending),
      )}
    </span>`,
  );
}
