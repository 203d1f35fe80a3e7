import { provideExtensions } from '@waggle/core/internal';

// Each `require` is spelled out so that a bundler can follow it, and runs only when it is needed.
provideExtensions({
  instrumentations: () =>
    [require('@waggle/instrumentation-http'), require('@waggle/instrumentation-express')].flat(),
});
