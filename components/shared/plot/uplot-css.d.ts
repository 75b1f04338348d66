declare module 'uplot/dist/uPlot.min.css' {
  /** The style sheet's text, put here by the build. */
  const text: string;
  export default text;
}
