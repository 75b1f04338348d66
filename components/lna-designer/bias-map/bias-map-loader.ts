import { nothing } from 'lit';
import { LIMITS } from '../../../core/limits.js';
import type { BiasMap, BiasMapHost } from './bias-map.js';

/** All of the bias map that a page needs until a zip, or very many files, are dropped. */
export class BiasMapLoader {
  private map?: BiasMap;

  /** `use` makes a file the transistor. */
  constructor(
    private readonly host: BiasMapHost,
    private readonly use: (file: File) => void,
  ) {}

  /** Whether these are a transistor's many files, which it then shows. `head` is the start of the first. */
  async takes(files: File[], head: string): Promise<boolean> {
    const hasZip = head.startsWith('PK') || files.some(({ name }) => /\.zip$/i.test(name));
    if (!hasZip && files.length <= LIMITS.designFiles) return false;
    const { BiasMap } = await import('./bias-map.js');
    this.map ??= new BiasMap(this.host, this.use);
    return this.map.open(files);
  }

  /** `inUse` names the first stage's file. */
  render(inUse: string | undefined): unknown {
    return this.map?.render(inUse) ?? nothing;
  }
}
