// What the pg and mysql2 instrumentations share. Not public API.

export { SqlPools } from './pool.js';
export { type SqlDriver, type SqlKit, SqlSpan, type SqlStatement } from './span.js';
