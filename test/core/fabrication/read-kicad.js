// Reads KiCad's files by the rules of its format, with none of the code that wrote them.
import assert from 'node:assert/strict';

/** A list is an array, a quoted text is a String object, and any other word is a string. */
export function parse(text) {
  const open = [[]];
  const rest = text.replace(/"((?:[^"\\\n]|\\.)*)"|[()]|[^\s()"]+/g, (token, quoted) => {
    if (token === '(') open.push([]);
    else if (token === ')') open.at(-2).push(open.pop());
    else open.at(-1).push(quoted === undefined ? token : Object(quoted.replace(/\\(.)/g, '$1')));
    return '';
  });
  assert.deepEqual([rest.trim(), open.length, open[0].length], ['', 1, 1]);
  return open[0][0];
}

export const all = (list, name) => list.filter((member) => Array.isArray(member) && member[0] === name);
export const valuesOf = (list, name) => all(list, name)[0]?.slice(1).map(String);
const named = (list, kind, name) => String(all(list, kind).find((each) => String(each[1]) === name)[2]);

/** Each part that has a symbol: its value, footprint and link, and the net of each pad. */
export function partsOnBoard(text) {
  const linked = all(parse(text), 'footprint').filter((part) => !valuesOf(part, 'attr').includes('board_only'));
  return Object.fromEntries(
    linked.map((part) => [
      named(part, 'fp_text', 'reference'),
      {
        value: named(part, 'fp_text', 'value'),
        footprint: String(part[1]),
        path: valuesOf(part, 'path')[0],
        nets: Object.fromEntries(all(part, 'pad').map((pad) => [pad[1], valuesOf(pad, 'net')[1]])),
      },
    ]),
  );
}

const inMicrons = ([x, y]) => [Math.round(1e3 * x), Math.round(1e3 * y)];

/** A library has y upwards and a sheet downwards, and a symbol turns anticlockwise. */
function pinsOf(symbol, sheet) {
  const entry = all(all(sheet, 'lib_symbols')[0], 'symbol').find(
    (each) => String(each[1]) === valuesOf(symbol, 'lib_id')[0],
  );
  const [left, top, degrees] = valuesOf(symbol, 'at').map(Number);
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => wave((Math.PI * degrees) / 180));
  return all(all(entry, 'symbol')[0], 'pin').map((pin) => {
    const [x, y] = valuesOf(pin, 'at').map(Number);
    return {
      at: inMicrons([left + x * cos - y * sin, top - x * sin - y * cos]),
      number: valuesOf(pin, 'number')[0],
      power: pin[1] === 'power_in' && pin.includes('hide') ? valuesOf(pin, 'name')[0] : undefined,
    };
  });
}

/** The same as `partsOnBoard`. Wires join at their ends, and a label names the wire that it stands on. */
export function partsOnSheet(text) {
  const sheet = parse(text);
  const wires = all(sheet, 'wire').map((wire) => all(all(wire, 'pts')[0], 'xy').map(([, ...xy]) => inMicrons(xy)));
  const symbols = all(sheet, 'symbol').map((symbol) => ({ symbol, pins: pinsOf(symbol, sheet) }));
  const names = [
    ...symbols.flatMap(({ pins }) => pins.filter(({ power }) => power).map(({ at, power }) => [at, power])),
    ...all(sheet, 'label').map((label) => {
      const at = inMicrons(valuesOf(label, 'at'));
      const isUnder = ([from, to]) => [0, 1].every((axis) => (at[axis] - from[axis]) * (at[axis] - to[axis]) <= 0);
      return [wires.find(isUnder)?.[0] ?? at, `/${label[1]}`];
    }),
  ];
  const netAt = (start) => {
    const reached = new Set([String(start)]);
    for (const point of reached) {
      for (const wire of wires) if (wire.map(String).includes(point)) wire.forEach((end) => reached.add(String(end)));
    }
    return [...new Set(names.filter(([at]) => reached.has(String(at))).map(([, name]) => name))].join(' and ');
  };
  const parts = symbols.map(({ symbol, pins }) => [
    named(symbol, 'property', 'Reference'),
    {
      value: named(symbol, 'property', 'Value'),
      footprint: named(symbol, 'property', 'Footprint'),
      path: `/${valuesOf(symbol, 'uuid')[0]}`,
      nets: Object.fromEntries(pins.map(({ number, at }) => [number, netAt(at)])),
    },
  ]);
  return Object.fromEntries(parts.filter(([reference]) => !reference.startsWith('#')));
}
