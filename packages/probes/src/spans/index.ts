export { type ChannelOptions, traceChannel } from './channels.js';
export { traceJob, traceScript } from './jobs.js';
export { type ProbeOptions, traceProbes } from './probes.js';
