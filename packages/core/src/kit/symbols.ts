/** Node, undici and Fastify keep their state under symbols that they do not export. */
export function symbolOn(holder: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description);
}

export function readHidden<Value>(holder: object, description: string): Value | undefined {
  const symbol = symbolOn(holder, description);
  return symbol && (holder as Record<symbol, Value>)[symbol];
}
