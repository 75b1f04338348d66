// Which net of the board each point of the schematic is. The two are drawn apart, so this also holds one to the other.
import type { Board, Footprint, NetName, Point } from '../../boards/board.js';
import type { PlacedSymbol, Schematic } from '../../schematics/schematic.js';

const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

/** A chip can go either way round, so its pads count alike. */
function terminalOf({ id, kind }: Footprint, number: string): string {
  return kind === 'chip' ? id : `${id}.${number}`;
}

const signatureOf = (terminals: string[]): string => [...new Set(terminals)].sort().join();

export class Connections {
  private readonly joined = new Map<string, string>();
  private readonly nets = new Map<string, NetName>();

  constructor(
    { symbols, wires }: Schematic,
    private readonly board: Board,
  ) {
    for (const { from, to } of wires) this.join(keyOf(from), keyOf(to));
    for (const symbol of symbols.filter((each) => !this.footprintOf(each))) {
      // A line is a wire to direct current. All grounds are one, and so are all supplies of one name.
      const shared = symbol.id ?? symbol.net ?? symbol.symbol;
      for (const pin of symbol.pins) this.join(keyOf(pin), shared);
    }
    const terminals = new Map<string, string[]>();
    for (const symbol of symbols) {
      const part = this.footprintOf(symbol);
      if (!part) continue;
      for (const pin of symbol.pins) {
        const node = this.nodeOf(keyOf(pin));
        terminals.set(node, [...(terminals.get(node) ?? []), ...pin.numbers.map((number) => terminalOf(part, number))]);
      }
    }
    const netsBySignature = new Map(board.nets.map((net) => [signatureOf(this.terminalsOn(net)), net]));
    for (const [node, found] of terminals) {
      const net = netsBySignature.get(signatureOf(found));
      if (net === undefined) throw new Error(`the schematic joins ${signatureOf(found)}, and the board does not`);
      this.nets.set(node, net);
    }
  }

  /** A line, a stub and a lead that is copper have none. */
  footprintOf(symbol: PlacedSymbol): Footprint | undefined {
    return this.board.footprints.find(({ id }) => id === symbol.id);
  }

  /** At a pin, or at the end of a wire. */
  netAt(point: Point): NetName {
    return this.nets.get(this.nodeOf(keyOf(point))) as NetName;
  }

  /** Whether a chip's symbol has its pin 1 where the board has its pad 2. */
  isReversed(symbol: PlacedSymbol): boolean {
    const part = this.footprintOf(symbol);
    const first = part?.pads.find(({ number }) => number === '1');
    return part?.kind === 'chip' && first?.net !== this.netAt(symbol.pins[0]);
  }

  private terminalsOn(net: NetName): string[] {
    return this.board.footprints.flatMap((part) =>
      part.pads.filter((pad) => pad.net === net).map(({ number }) => terminalOf(part, number)),
    );
  }

  private nodeOf(key: string): string {
    const next = this.joined.get(key);
    return next === undefined ? key : this.nodeOf(next);
  }

  private join(a: string, b: string): void {
    if (this.nodeOf(a) !== this.nodeOf(b)) this.joined.set(this.nodeOf(a), this.nodeOf(b));
  }
}
