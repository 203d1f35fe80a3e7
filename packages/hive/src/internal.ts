/** For the `waggle` command. Nothing here is promised to anyone else. */
export * from './page-api.js';
