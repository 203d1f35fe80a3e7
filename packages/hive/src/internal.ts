/** For the `waggle` command. Nothing here is promised to anyone else. */
export { toExported } from './exported-event.js';
export * from './page-api.js';
