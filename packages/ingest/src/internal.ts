// For the relay and the hive. Nothing here is a promise to users.
export { readJson } from './body.js';
export { header, isClassicKey, send, sendError, sendJson, writeKeyOf } from './http.js';
export { isSameSecret, stopServing } from './server.js';
export { setField } from './values.js';
