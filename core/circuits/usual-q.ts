/** The constant Q of a schematic's parts. It is typical of small wire-wound inductors and C0G capacitors. */
export const USUAL_Q = { inductor: 60, capacitor: 200 };
