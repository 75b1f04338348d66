// Copper for the tests and the benchmark. Lengths are given in millimetres.
const MM = 1e-3;
const FEED = 0.3;

export const LAMINATE = { er: 3.66, height: 0.508e-3, thickness: 35e-6, lossTangent: 0.0037 };
export const FR4 = { er: 4.4, height: 1.6e-3, thickness: 35e-6, lossTangent: 0.02 };

export const box = (x, y, width, height) => ({ x: x * MM, y: y * MM, width: width * MM, height: height * MM });
export const around = (x, y, width, height) => box(x - width / 2, y - height / 2, width, height);
export const via = (x, y, diameter = 0.3) => ({ x: x * MM, y: y * MM, diameter: diameter * MM });

/** Along x from the origin, with a feed at each end. */
export function line(substrate, width, length, y = 0) {
  return {
    substrate,
    rectangles: [box(0, y - width / 2, length, width)],
    vias: [],
    terminals: [box(0, y - width / 2, FEED, width), box(length - FEED, y - width / 2, FEED, width)],
  };
}

/** A 50 Ω line on 0.508 mm laminate, with a short track from its middle to a via. */
export function trackToVia() {
  const through = line({ er: 3.66, height: 0.508e-3 }, 1.1, 12);
  return { ...through, rectangles: [...through.rectangles, box(5.7, 0, 0.6, 2)], vias: [via(6, 1.7)] };
}

/**
 * A biased amplifier: each stage has a SOT-343 and fourteen 0402 chips. `chips` are the pairs of terminals that those
 * bridge, and `transistors` have the terminals of base, collector and the two emitters.
 */
export function amplifier(substrate, feedWidth, stages = 1) {
  const pitch = 13.6;
  const start = -6.8;
  const end = start + stages * pitch;
  const feed = 7;
  const rectangles = [around(start - feed / 2, 0, feed, feedWidth), around(end + feed / 2, 0, feed, feedWidth)];
  const terminals = [
    around(start - feed + FEED / 2, 0, FEED, feedWidth),
    around(end + feed - FEED / 2, 0, FEED, feedWidth),
  ];
  const vias = [];
  const chips = [];
  const transistors = [];

  for (let stage = 0; stage < stages; stage++) {
    const origin = stage * pitch;
    const pad = (x, y, width, height) => {
      rectangles.push(around(origin + x, y, width, height));
      return terminals.push(rectangles.at(-1)) - 1;
    };
    const track = (x0, y0, x1, y1, width = 0.4) =>
      rectangles.push(
        around(origin + (x0 + x1) / 2, (y0 + y1) / 2, Math.abs(x1 - x0) || width, Math.abs(y1 - y0) || width),
      );
    const ground = (x, y) => {
      rectangles.push(around(origin + x, y, 0.6, 0.6));
      vias.push(via(origin + x, y));
    };
    const alongX = (x, y) => chips.push([pad(x - 0.48, y, 0.56, 0.62), pad(x + 0.48, y, 0.56, 0.62)]);
    const alongY = (x, y) => chips.push([pad(x, y - 0.48, 0.62, 0.56), pad(x, y + 0.48, 0.62, 0.56)]);

    transistors.push([
      pad(-1, 0.65, 0.7, 0.45),
      pad(1, -0.65, 0.7, 0.45),
      pad(-1, -0.55, 0.7, 0.7),
      pad(1, 0.65, 0.7, 0.45),
    ]);
    for (const side of [-1, 1]) {
      // The emitter's two vias, and the track from the base or the collector.
      track(side, side * 0.65, side, side * 2.4, 0.5);
      ground(side, side * 1.6);
      ground(side, side * 2.4);
      track(side, -side * 0.65, side * 2.2, -side * 0.65);
      track(side * 2, -side * 0.65, side * 2, side * 0.2);
      // Two chips in series, and one to ground between them.
      track(side * 2, 0, side * 2.7, 0);
      alongX(side * 3.2, 0);
      track(side * 3.7, 0, side * 5.3, 0);
      alongX(side * 5.8, 0);
      track(side * 6.3, 0, side * 6.8, 0);
      track(side * 4.5, 0, side * 4.5, -1);
      alongY(side * 4.5, -1.5);
      track(side * 4.5, -2, side * 4.5, -2.9);
      ground(side * 4.5, -2.9);
      // The bias feed: a choke, a bypass, a resistor to the supply's track, and a bypass of that.
      track(side * 2.72, 0, side * 2.72, 1.2, 0.3);
      alongY(side * 2.72, 1.7);
      track(side * 2.72, 2.2, side * 2.72, 4, 0.3);
      track(side * 2.72, 3.1, side * 3.6, 3.1, 0.3);
      alongX(side * 4.1, 3.1);
      track(side * 4.6, 3.1, side * 5.5, 3.1);
      ground(side * 5.5, 3.1);
      alongY(side * 2.72, 4.5);
      track(side * 2.72, 4.98, 0, 4.98, 0.3);
      track(side * 2.72, 4.98, side * 3.6, 4.98, 0.3);
      alongX(side * 4.1, 4.98);
      track(side * 4.6, 4.98, side * 6.2, 4.98);
      ground(side * 5.4, 4.98);
      ground(side * 6.2, 4.98);
    }
  }
  return { copper: { substrate, rectangles, vias, terminals }, chips, transistors };
}
