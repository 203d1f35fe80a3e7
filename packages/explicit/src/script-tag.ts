import { createSender } from './send.js';
import { trace } from './trace.js';

Object.assign(globalThis, { waggle: { trace, createSender } });
