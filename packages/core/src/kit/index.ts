export { maskQuery, maskUrl } from '../mask.js';
export type { CallDestination, FrameworkOptions } from '../options-types.js';
export { defineInstrumentation } from './define.js';
export { errorWithoutValues } from './error-without-values.js';
export { addParamFields, FRAMEWORK_OPTIONS } from './framework-options.js';
export type { AnyFunction, Fields, IncomingRequest, Instrumentation, Kit, Operation } from './types.js';
