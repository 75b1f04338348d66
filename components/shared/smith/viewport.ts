import { clamp } from '../../../core/values/clamp.js';
import { magnitude, type Complex } from '../../../core/values/complex.js';

export interface Point {
  x: number;
  y: number;
}

/** Room for the labels round the rim. */
const MARGIN = 30;
/** Half the diagonal of a unit square, and a little more. */
const HALF_DIAGONAL = 0.72;
const MOST_ZOOM = 200;
const LEAST_ZOOM = 0.1;

/** The square of the Γ plane that a chart shows, and its place in the drawing's units. */
export class Viewport {
  /** Drawing units for one unit of Γ. */
  readonly scale: number;

  constructor(
    readonly size: number,
    readonly extent: number,
    readonly zoom = 1,
    readonly center: Complex = { re: 0, im: 0 },
  ) {
    this.scale = (Math.max(size / 2 - MARGIN, MARGIN) * zoom) / extent;
  }

  /** The same for viewports that draw the same. */
  get key(): string {
    return `${this.size} ${this.scale} ${this.center.re} ${this.center.im}`;
  }

  get isHome(): boolean {
    return this.zoom === 1 && magnitude(this.center) === 0;
  }

  /** Whether the reader or the author asked to see beyond |Γ| = 1. */
  get showsActive(): boolean {
    return this.extent > 1 || this.zoom < 1;
  }

  /** The radius, in Γ, of a circle about the centre that holds the whole view. */
  get reach(): number {
    return (HALF_DIAGONAL * this.size) / this.scale;
  }

  toPoint({ re, im }: Complex): Point {
    return {
      x: this.size / 2 + (re - this.center.re) * this.scale,
      y: this.size / 2 - (im - this.center.im) * this.scale,
    };
  }

  toGamma({ x, y }: Point): Complex {
    return {
      re: this.center.re + (x - this.size / 2) / this.scale,
      im: this.center.im - (y - this.size / 2) / this.scale,
    };
  }

  contains({ x, y }: Point, inset = 0): boolean {
    return Math.min(x, y, this.size - x, this.size - y) >= inset;
  }

  panned(dx: number, dy: number): Viewport {
    const center = this.toGamma({ x: this.size / 2 - dx, y: this.size / 2 - dy });
    // Some of the chart always stays in view.
    const shrink = Math.min(1, (this.extent * Math.max(1, 1 / this.zoom)) / magnitude(center));
    return new Viewport(this.size, this.extent, this.zoom, { re: center.re * shrink, im: center.im * shrink });
  }

  /** Keeps `fixed` where it is. Zooming out stops at the whole chart on its way. */
  zoomed(factor: number, fixed: Point): Viewport {
    const zoom = clamp(this.zoom * factor, LEAST_ZOOM, MOST_ZOOM * this.extent);
    if (this.zoom !== 1 && (zoom - 1) * (this.zoom - 1) < 1e-9) return new Viewport(this.size, this.extent);
    const zoomed = new Viewport(this.size, this.extent, zoom, this.center);
    if (zoom < 1) return zoomed;
    const moved = zoomed.toPoint(this.toGamma(fixed));
    return zoomed.panned(fixed.x - moved.x, fixed.y - moved.y);
  }

  /** Panned just enough to show `gamma`. */
  showing(gamma: Complex): Viewport {
    const point = this.toPoint(gamma);
    const inside = (value: number): number => clamp(value, MARGIN / 2, this.size - MARGIN / 2);
    return this.contains(point, MARGIN / 2) ? this : this.panned(inside(point.x) - point.x, inside(point.y) - point.y);
  }
}
