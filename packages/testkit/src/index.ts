export { type App, type RunOptions, type RunResult, runNode, runScript, startScript } from './child.js';
export { closeServer, freePort, listen, waitFor } from './loopback.js';
export { type ReceivedEvent, type ReceivedRequest, type Receiver, startReceiver } from './receiver.js';
export { sharedPath } from './shared.js';
