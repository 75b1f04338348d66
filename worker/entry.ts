// The build wraps this module in one function. A worker runs that function's text, and the classic script also calls it in the page.
import { expose } from 'comlink';
import { host } from './host.js';

export * as core from '../core/index.js';
export { host };

export function serve(): void {
  expose(host);
}
