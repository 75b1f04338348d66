import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { FileSet } from '../files/design-file.js';
import type { DesignerInputs } from '../inputs/designer-inputs.js';

export interface ZipTools {
  files: FileSet;
  heading(): string;
  saveDesign(): Promise<string>;
}

export class ZipJob {
  constructor(_host: DesignerInputs, _tools: ZipTools) {}

  async save(_design: AmplifierDesign): Promise<string> {
    throw new Error('The service for fabrication files is not there yet.');
  }

  renderProgress(): unknown {
    return undefined;
  }
}
