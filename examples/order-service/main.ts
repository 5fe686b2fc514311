import { createApp } from './app.js';

async function main(): Promise<void> {
  const app = await createApp(process.env.DATABASE_URL, ['error', 'warn']);
  await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
  console.log(`Swagger UI: ${await app.getUrl()}/docs`);
}

main().catch((error: Error) => {
  console.error(`The service could not start: ${error.message}`);
  process.exit(1);
});
