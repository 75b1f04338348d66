import { serve } from './static-server.js';

const { origin } = await serve({ port: Number(process.env.PORT ?? 8000) }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve();
});
console.log(`The demo is at ${origin}/demo/ (Ctrl+C stops it).`);
