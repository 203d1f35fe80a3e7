// Runs when an ES module imports the SDK.
import { state } from '../state.js';
import { sharedRegistry } from './registry.js';
import { installedInstrumentations } from './selection.js';

if (!state.tracer) sharedRegistry().prepare(installedInstrumentations());
