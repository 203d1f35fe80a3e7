import { leaveTrace } from '@waggle/core/internal';
import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { Driver, MongodbKit, MongodbOptions } from './mongodb-types.js';
import type { Mongoose } from './mongoose.js';

function patchDriver(driver: Driver, kit: MongodbKit): void {
  (require('./methods.js') as typeof import('./methods.js')).traceMethods(driver, kit);
  (require('./cursors.js') as typeof import('./cursors.js')).traceCursors(driver, kit);
  // A client's monitors outlive the trace that connects it, and would lend that trace to each of its events.
  leaveTrace(driver.MongoClient?.prototype ?? {}, 'connect', kit);
}

function patchMongoose(mongoose: Mongoose, kit: Kit): void {
  (require('./mongoose.js') as typeof import('./mongoose.js')).keepContext(mongoose, kit);
}

const instrumentations: Instrumentation[] = [
  defineInstrumentation<MongodbOptions>({
    name: 'mongodb',
    options: { includeDocuments: 'boolean' },
    modules: [{ name: 'mongodb', versions: '>=5 <8', patch: patchDriver }],
  }),
  defineInstrumentation({
    name: 'mongoose',
    modules: [{ name: 'mongoose', versions: '>=5.13 <10', patch: patchMongoose }],
  }),
];

export = instrumentations;
