// One layer in the Gerber format, with the attributes of its version X2.
import type { Box, Point } from '../../boards/board.js';
import { middleOf } from '../../boards/boxes.js';
import type { Ring } from '../layers/polygons.js';
import { linesOf, mm } from '../text.js';

const FIRST_APERTURE = 10;
const NANOMETRES = 1e9;

/** Its commas, asterisks and percent signs would end a field, so they are escaped as all but ASCII is. */
export function field(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return text.replace(/[^ -~]|[,*%\\]/g, escape);
}

/** As a standard comment, which a reader of X2 takes as the command, and an older one skips without an error. */
function attribute(text: string): string {
  return `G04 #@! ${text}*`;
}

function at({ x, y }: Point): string {
  return `X${Math.round(x * NANOMETRES)}Y${Math.round(y * NANOMETRES)}`;
}

/** `purpose` is an aperture's function, which only copper and the outline state. */
export class GerberImage {
  private readonly apertures = new Map<string, number>();
  private readonly definitions: string[] = [];
  private readonly commands: string[] = [];
  private selected?: number;

  rectangle(box: Box, purpose?: string): void {
    this.select(`R,${mm(box.width).toFixed(6)}X${mm(box.height).toFixed(6)}`, purpose);
    this.commands.push(`${at(middleOf(box))}D03*`);
  }

  disc(middle: Point, diameter: number, purpose?: string): void {
    this.select(`C,${mm(diameter).toFixed(6)}`, purpose);
    this.commands.push(`${at(middle)}D03*`);
  }

  stroke(path: Point[], pen: number, purpose?: string): void {
    this.select(`C,${mm(pen).toFixed(6)}`, purpose);
    this.trace(path);
  }

  region(ring: Ring, purpose: string): void {
    this.commands.push(attribute(`TA.AperFunction,${purpose}`), 'G36*');
    this.trace([...ring, ring[0]]);
    this.commands.push('G37*', attribute('TD.AperFunction'));
  }

  /** Of the copper that follows, so that a board house can test for shorts and opens. */
  setNet(name: string): void {
    this.commands.push(attribute(`TO.N,${field(name)}`));
  }

  write(attributes: string[]): string {
    const head = [...attributes.map((text) => attribute(`TF.${text}`)), '%FSLAX46Y46*%', '%MOMM*%', '%LPD*%', 'G01*'];
    return linesOf([...head, ...this.definitions, ...this.commands, 'M02*']);
  }

  private trace(path: Point[]): void {
    this.commands.push(...path.map((point, index) => `${at(point)}${index === 0 ? 'D02' : 'D01'}*`));
  }

  private select(shape: string, purpose?: string): void {
    const key = `${shape} ${purpose}`;
    const number = this.apertures.get(key) ?? FIRST_APERTURE + this.apertures.size;
    if (!this.apertures.has(key)) {
      const definition = `%ADD${number}${shape}*%`;
      const withPurpose = [attribute(`TA.AperFunction,${purpose}`), definition, attribute('TD.AperFunction')];
      this.definitions.push(...(purpose ? withPurpose : [definition]));
      this.apertures.set(key, number);
    }
    if (number !== this.selected) this.commands.push(`D${number}*`);
    this.selected = number;
  }
}
