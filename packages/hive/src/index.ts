export { type Hive, startHive } from './hive.js';
export type { HiveOptions } from './options.js';
