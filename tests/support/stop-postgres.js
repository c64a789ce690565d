import { rm } from 'node:fs/promises';

export default async function stopPostgres() {
  if (!globalThis.testPostgres) return;

  const { folder, postgres } = globalThis.testPostgres;
  await postgres.close();
  await rm(folder, { recursive: true, force: true });
}
