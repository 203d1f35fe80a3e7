import { createServer, type Socket } from 'node:net';
import { closeServer, listen } from './loopback.js';
import { Store } from './mongo-commands.js';
import { serveCommands } from './mongo-wire.js';
import type { DatabaseServer } from './servers.js';

/** An in-memory server on loopback that speaks enough of MongoDB's wire protocol for the real driver. */
export async function startMongoStandIn(): Promise<DatabaseServer> {
  const store = new Store();
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket)).on('error', () => socket.destroy());
    serveCommands(socket, (command) => store.answer(command));
  });
  return {
    url: `mongodb://127.0.0.1:${await listen(server)}`,
    stop() {
      for (const socket of sockets) socket.destroy();
      return closeServer(server);
    },
  };
}

/** The server at MONGODB_URL, or else the stand-in. */
export async function startMongo(): Promise<DatabaseServer> {
  const url = process.env.MONGODB_URL;
  return url ? { url, stop: async () => {} } : startMongoStandIn();
}
