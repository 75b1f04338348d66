import { toError } from '../core/errors.js';
import type { Network } from '../core/networks/network.js';
import type { NetworkContent } from '../core/requests/read-network.js';
import { Connection } from './connection.js';
import type { Reply, Request } from './host.js';
import type { JobStep } from './jobs.js';
import type { NetworkReference } from './networks.js';
import type { MethodName, ServiceName, Signature } from './services.js';
import type { WorkerMode } from './start.js';

const PATIENCE_MS = 2000;
/** Well below what a slow phone manages. */
const BYTES_PER_MS = 2000;
/** Each new attempt waits this many times as long, in case the worker was only slow. */
const PATIENCE_FACTORS = [1, 4, 16];

let workerUrl: string | undefined;
let connecting: Promise<Connection> | undefined;
let connection: Connection | undefined;
let inPage = false;
let lastNetworkId = 0;

const forgotten = new FinalizationRegistry<number>((id) => connection?.release(id));

/** A network that is parsed and kept in the worker. The page keeps its content, to give to a new worker if need be. */
export class StoredNetwork {
  readonly id = ++lastNetworkId;

  constructor(readonly content: NetworkContent) {
    forgotten.register(this, this.id);
  }

  get bytes(): number {
    return 'network' in this.content ? this.content.network.s.byteLength : this.content.touchstone.length;
  }

  /** Frees the worker's copy. The next call that needs it sends it again. */
  release(): void {
    connection?.release(this.id);
  }
}

/** A method's arguments as the page gives them, with a `StoredNetwork` for each network. */
export type Stored<Args extends unknown[]> = {
  [Index in keyof Args]: NonNullable<Args[Index]> extends Network ? StoredNetwork : Args[Index];
};

/** Runs a service's method in the page's one worker, which is started on first need and replaced if it dies. */
export function call<Name extends ServiceName, Method extends MethodName<Name>>(
  service: Name,
  method: Method,
  ...args: Stored<Signature<Name, Method>['args']>
): Promise<Signature<Name, Method>['value']> {
  return send({ service, method, args }) as Promise<Signature<Name, Method>['value']>;
}

/** Runs the next slice of a long job. */
export function advanceJob(request: Required<Request>): Promise<JobStep> {
  return send(request) as Promise<JobStep>;
}

/** Frees what an unfinished job holds in the worker. */
export function dropJob(id: number): void {
  if (connection && !connection.dead) void connection.started.host.dropJob(id);
}

async function send(request: Request): Promise<unknown> {
  if (inPage) return sendInPage(request);
  const bytes = request.args.reduce<number>(
    (sum, value) => sum + (value instanceof StoredNetwork ? value.bytes : 0),
    0,
  );

  for (const factor of PATIENCE_FACTORS) {
    const current = await connect();
    const args = request.args.map((value) => (value instanceof StoredNetwork ? refer(value, current) : value));
    const reply = await current.send({ ...request, args }, factor * (PATIENCE_MS + bytes / BYTES_PER_MS));
    if (reply) return valueOf(reply);
  }
  throw new Error('the worker keeps stopping');
}

/** While the page is being printed, there is no time to wait for a worker. */
export function computeInPage(wanted: boolean): void {
  inPage = wanted;
}

async function sendInPage(request: Request): Promise<unknown> {
  const { host } = await import('./host.js');
  const args = request.args.map((value) =>
    value instanceof StoredNetwork ? { storedNetwork: -value.id, content: value.content } : value,
  );
  const reply = await host.call({ ...request, args });
  for (const value of request.args) if (value instanceof StoredNetwork) host.release(-value.id);
  return valueOf(reply);
}

function valueOf(reply: Reply): unknown {
  if ('value' in reply) return reply.value;
  throw toError(reply.problem);
}

function refer({ id, content }: StoredNetwork, { networks }: Connection): NetworkReference {
  if (networks.has(id)) return { storedNetwork: id };
  networks.add(id);
  return { storedNetwork: id, content };
}

function connect(): Promise<Connection> {
  if (!connecting || connection?.dead) {
    connection = undefined;
    const url = workerUrl;
    connecting = import('./start.js').then(async ({ start }) => (connection = new Connection(await start(url))));
  }
  return connecting;
}

/** Names a copy of `lna-elements-worker.js` to try first. Call it before the first element is connected. */
export function configure(options: { workerUrl?: string }): void {
  workerUrl = options.workerUrl;
}

/** Where the mathematics runs. Starts the worker, if nothing has yet. */
export async function workerMode(): Promise<WorkerMode> {
  return (await connect()).started.mode;
}
