import type { Socket } from 'node:net';
import type { Document } from 'bson';

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;
const HEADER_BYTES = 16;
const MORE_TO_COME = 2;

/** Loaded on first use, since most tests that load the test kit have no MongoDB in them. */
export const bson = (): typeof import('bson') => require('bson');

function documentAt(message: Buffer, offset: number): Document {
  return bson().deserialize(message.subarray(offset, offset + message.readInt32LE(offset)));
}

/** An OP_MSG is one body, and any number of named lists of documents that belong in it. */
function readSections(message: Buffer): Document {
  let body: Document = {};
  const lists: Record<string, Document[]> = {};
  for (let offset = HEADER_BYTES + 4; offset < message.length; ) {
    const start = offset + 1;
    const end = start + message.readInt32LE(start);
    if (message[offset] === 0) body = documentAt(message, start);
    else {
      const nameEnd = message.indexOf(0, start + 4);
      const list: Document[] = [];
      for (let at = nameEnd + 1; at < end; at += message.readInt32LE(at)) list.push(documentAt(message, at));
      lists[message.toString('utf8', start + 4, nameEnd)] = list;
    }
    offset = end;
  }
  return { ...body, ...lists };
}

function frame(request: Buffer, isLegacy: boolean, reply: Document): Buffer {
  const body = bson().serialize(reply);
  const head = Buffer.alloc(HEADER_BYTES + (isLegacy ? 20 : 5));
  head.writeInt32LE(head.length + body.length, 0);
  head.writeInt32LE(request.readInt32LE(4), 8);
  head.writeInt32LE(isLegacy ? OP_REPLY : OP_MSG, 12);
  if (isLegacy) head.writeInt32LE(1, HEADER_BYTES + 16);
  return Buffer.concat([head, body]);
}

/** Answers each command that arrives on a connection. Drivers open with an OP_QUERY, then use OP_MSG. */
export function serveCommands(socket: Socket, answer: (command: Document) => Document): void {
  let pending = Buffer.alloc(0);
  socket.on('data', (chunk: Buffer) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= HEADER_BYTES && pending.length >= pending.readInt32LE(0)) {
      const message = pending.subarray(0, pending.readInt32LE(0));
      pending = pending.subarray(message.length);
      if (message.length < HEADER_BYTES) return void socket.destroy();
      const opCode = message.readInt32LE(12);
      if (opCode === OP_QUERY) {
        const command = documentAt(message, message.indexOf(0, HEADER_BYTES + 4) + 9);
        socket.write(frame(message, true, answer(command)));
      } else if (opCode === OP_MSG) {
        const reply = answer(readSections(message));
        if (!(message.readInt32LE(HEADER_BYTES) & MORE_TO_COME)) socket.write(frame(message, false, reply));
      } else return void socket.destroy();
    }
  });
}
