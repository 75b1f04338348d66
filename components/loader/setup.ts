// What the loader needs of the elements' own code. It comes with the first element.
export { configure, workerMode } from '../../worker/client.js';
export { define, setTagLoader } from '../shared/element/define.js';
export { setScriptUrl } from '../shared/export/script-address.js';
