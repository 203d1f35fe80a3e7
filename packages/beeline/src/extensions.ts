import { provideExtensions } from '@waggle/core/internal';

// Each `require` is spelled out so that a bundler can follow it, and runs only when it is needed.
provideExtensions({
  instrumentations: () =>
    [
      require('@waggle/instrumentation-aws-sdk'),
      require('@waggle/instrumentation-bluebird'),
      require('@waggle/instrumentation-child-process'),
      require('@waggle/instrumentation-express'),
      require('@waggle/instrumentation-fastify'),
      require('@waggle/instrumentation-http'),
      require('@waggle/instrumentation-ioredis'),
      require('@waggle/instrumentation-mongodb'),
      require('@waggle/instrumentation-mpromise'),
      require('@waggle/instrumentation-mysql2'),
      require('@waggle/instrumentation-pg'),
      require('@waggle/instrumentation-react-dom'),
      require('@waggle/instrumentation-redis'),
    ].flat(),
  tailSampling: (options, outlet) => require('./tail-sampling.js').createTailStage(options, outlet),
  opentelemetry: () => require('@waggle/opentelemetry').register(),
});
