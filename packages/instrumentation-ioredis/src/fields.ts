import type { Fields } from '@waggle/core/kit';
import type { Client, Command, Outcome } from './ioredis-types.js';

const MAX_LISTED_COMMANDS = 20;
const ONE_WORD = /^[a-z][\w.-]{0,39}$/i;

/** `call()` takes any text for a name, and more than a word of it may hold a value. */
export function nameOf({ name }: Command): string {
  return typeof name === 'string' && ONE_WORD.test(name) ? name.toUpperCase() : 'UNKNOWN';
}

/** A cluster has no address of its own; its node adds one when it gets the command. */
export function placeOf({ isCluster, options, condition, stream }: Client): Fields {
  const fields: Fields = { 'db.name': String(condition?.select ?? options.db ?? 0) };
  if (isCluster) return fields;
  if (options.sentinels)
    return stream?.remotePort
      ? { ...fields, 'db.host': stream.remoteAddress, 'db.port': stream.remotePort }
      : fields;
  if (options.path) return { ...fields, 'db.host': options.path };
  return { ...fields, 'db.host': options.host, 'db.port': Number(options.port) };
}

export function listOf(commands: Command[]): Fields {
  const listed = commands.map(nameOf).filter((name) => !['MULTI', 'EXEC'].includes(name));
  const distinct = [...new Set(listed)].slice(0, MAX_LISTED_COMMANDS);
  return { 'db.commands': distinct.join(' '), 'db.commands_count': listed.length };
}

/** A pipeline succeeds even when its commands fail. An EXEC's reply lists its own commands' errors. */
export function firstErrorIn(outcomes: Outcome[], commands: Command[]): unknown {
  for (const [index, [error, reply]] of outcomes.entries()) {
    if (error) return error;
    if (commands[index]?.name !== 'exec' || !Array.isArray(reply)) continue;
    const failed = reply.find((each) => each instanceof Error);
    if (failed) return failed;
  }
  return undefined;
}
