import { toProblem, type Problem } from '../core/errors.js';
import { advanceJob, dropJob, type JobTicket } from './jobs.js';
import { releaseNetwork, withNetworks } from './networks.js';
import { services, type ServiceName } from './services.js';

export interface Request {
  service: ServiceName;
  method: string;
  args: unknown[];
  /** Given for a method that is a long job. */
  job?: JobTicket;
}

/** Comlink would keep only an error's message, so errors travel as data, a piece that is missing among them. */
export type Reply = { value: unknown } | { problem: Problem } | { missingPiece: string };

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Answers the page, from a worker or, failing that, on the main thread. */
export const host = {
  async call({ service, method, args, job }: Request): Promise<Reply> {
    try {
      const [values, methods] = await Promise.all([withNetworks(args), services[service]()]);
      const run = (): unknown => (methods as Methods)[method](...values);
      return { value: job ? advanceJob(job, run) : await run() };
    } catch (error) {
      const { missingPiece } = Object(error) as { missingPiece?: string };
      return missingPiece ? { missingPiece } : { problem: toProblem(error) };
    }
  },

  release: releaseNetwork,
  dropJob,
};

export type ServiceHost = typeof host;
