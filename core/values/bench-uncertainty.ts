/** Each is a ± amount, and they are taken to be independent. */
export interface BenchUncertainty {
  enrDb: number;
  /** Of the cold temperature, and of the hot one if that is given in kelvin. */
  kelvin: number;
  /** Of each power. */
  readingDb: number;
}

export const USUAL_UNCERTAINTY: BenchUncertainty = { enrDb: 0.15, kelvin: 1, readingDb: 0.02 };
