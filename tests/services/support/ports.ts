import { once } from 'node:events';
import { connect, createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** Two different ports that nothing listens on: one for clients, and one for the server's own use. */
export async function freePorts() {
  const servers = [createServer(), createServer()];
  await Promise.all(servers.map((server) => once(server.listen(0, LOOPBACK), 'listening')));

  const [port, innerPort] = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return { port, innerPort };
}

/** Throws unless something listens on the port. */
export async function knock(port) {
  const socket = connect(port, LOOPBACK);
  await once(socket, 'connect');
  socket.destroy();
}
