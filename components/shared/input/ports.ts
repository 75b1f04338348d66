import { html, nothing, type TemplateResult } from 'lit';
import { LIMITS } from '../../../core/limits.js';
import type { PortEnding } from '../../../core/networks/select-ports.js';
import { call, StoredNetwork } from '../../../worker/client.js';
import { message } from '../controls/panels.js';
import { choice, refuse, type Codec } from './codecs.js';
import { select } from '../controls/buttons.js';
import type { Inputs } from './inputs.js';
import { isNotLoaded, type LoadedNetwork } from './load-network.js';

/** Which of a larger file's ports are used, and what is on the others. */
export interface PortChoice {
  ports?: number[];
  otherPorts: PortEnding;
}

export type PortHost = PortChoice & Pick<Inputs<keyof PortChoice>, 'enter'>;

const FIRST_PORTS = [1, 2];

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
  { ports: given, otherPorts: others }: PortChoice,
): Promise<File> {
  const whole = file.whole ?? file;
  if (whole.summary.ports <= count) return Promise.resolve(file);
  if (given && given.length !== count) refuse(count > 1 ? 'two ports, such as “1 3”' : 'one port');
  const ports = given ?? FIRST_PORTS.slice(0, count);
  const key = `${ports} ${others}`;
  const known = narrowings.get(whole);
  if (known?.key === key) return known.file as Promise<File>;

  const stored = new StoredNetwork({ ...whole.stored.content, selection: { ports, others } });
  const chosen = `port ${ports.join(' to ')}${others === 'matched' ? '' : `, others ${others}`}`;
  const name = `${whole.name ?? 'The file'}, ${chosen}`;
  const narrowing = call('network-summary', 'summarize', stored).then((summary) => ({
    ...whole,
    name,
    stored,
    summary,
    whole,
  }));
  narrowings.set(whole, { key, file: narrowing });
  narrowing.catch((error: unknown) => isNotLoaded(error) && narrowings.delete(whole));
  return narrowing as Promise<LoadedNetwork> as Promise<File>;
}

/** Says which ports of a larger file are in use, and lets the reader choose. `total` is how many the file has. */
export function renderPortChoice(
  host: PortHost,
  total: number | undefined,
  count: number,
  readonly: boolean,
  name = 'The file',
): TemplateResult | typeof nothing {
  if (total === undefined || total <= count) return nothing;
  const ports = host.ports?.length === count ? host.ports : FIRST_PORTS.slice(0, count);
  const roles = count > 1 ? ['Input', 'Output'] : ['Load'];
  if (readonly)
    return message(
      '',
      '',
      html`${name} has ${total} ports. ${roles.map((role, at) => `${role}: port ${ports[at]}.`).join(' ')} The others
      are ${host.otherPorts}.`,
    );

  // Choosing the port that has the other role swaps the two.
  const choose = (at: number, port: number): void => {
    const swapped = ports.map((each) => (each === port ? ports[at] : each));
    host.enter('ports', swapped.with(at, port));
  };
  const numbers = Array.from({ length: total }, (_, index): [string, string] => [
    String(index + 1),
    `port ${index + 1}`,
  ]);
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

function picker(
  label: string,
  choices: [value: string, text: string][],
  present: string,
  choose: (value: string) => void,
): TemplateResult {
  const isOffered = choices.some(([value]) => value === present);
  const list = select(label, isOffered ? choices : [[present, '?'], ...choices], present, choose);
  return html`<label class="row"><span>${label}</span>${list}</label>`;
}
