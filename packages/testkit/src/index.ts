export { type Browser, type BrowserContext, hasChromium, launchChromium, type Page } from './browser.js';
export { type App, type RunOptions, type RunResult, runNode, runScript, startScript } from './child.js';
export { closeServer, freePort, listen, waitFor } from './loopback.js';
export { type ReceivedEvent, type ReceivedRequest, type Receiver, startReceiver } from './receiver.js';
export { useRedis } from './redis.js';
export { type Harness, lineage, named, useSdk } from './sdk.js';
export {
  type DatabaseServer,
  hasServer,
  startMongo,
  startMysql,
  startPostgres,
  startRedis,
} from './servers.js';
export { sharedPath } from './shared.js';
