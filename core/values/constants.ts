/** In J/K. */
export const BOLTZMANN = 1.380649e-23;
/** In coulombs. */
export const ELEMENTARY_CHARGE = 1.602176634e-19;
/** In m/s. */
export const SPEED_OF_LIGHT = 299792458;
/** In H/m. */
export const VACUUM_PERMEABILITY = 1.25663706212e-6;
/** In ohms. */
export const VACUUM_IMPEDANCE = VACUUM_PERMEABILITY * SPEED_OF_LIGHT;
/** The source temperature at which noise figure is defined, in kelvin. */
export const T0 = 290;

/** In kelvin. */
export const ZERO_CELSIUS = 273.15;

/** In metres. */
export const INCH = 0.0254;
export const MIL = 25.4e-6;
/** The thickness of copper that weighs an ounce per square foot. */
export const COPPER_OUNCE = 35e-6;

/** Numbers that differ by less than this share differ only by rounding. */
export const ROUNDING = 1e-9;

/** A μ or |Γ| this near 1 is on the edge of stability, so that rounding does not decide the verdict. */
export const STABILITY_EDGE = 1e-9;
