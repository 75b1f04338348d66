export default {
  define: { 'process.env.NODE_ENV': '"production"' },
  build: { minify: false, lib: { entry: 'client.js', formats: ['iife'], name: 'client', fileName: () => 'client.js' } },
};
