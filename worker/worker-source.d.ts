declare module 'virtual:worker-source' {
  /** `entry.ts` as one classic script, put here by the build. */
  const source: string;
  export default source;
}
