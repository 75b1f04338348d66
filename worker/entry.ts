import { expose } from 'comlink';
import { host } from './host.js';

expose(host);
