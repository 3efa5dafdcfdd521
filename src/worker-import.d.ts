/** The script of a worker, which the build has bundled and packed. */
declare module 'worker:*' {
  const script: () => Promise<Blob>;
  export default script;
}
