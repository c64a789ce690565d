export default async function stopPostgres() {
  await globalThis.testRun?.disposeAsync();
}
