import { provideExtensions } from '@waggle/core/internal';
import awsSdk from '@waggle/instrumentation-aws-sdk';
import bluebird from '@waggle/instrumentation-bluebird';
import childProcess from '@waggle/instrumentation-child-process';
import express from '@waggle/instrumentation-express';
import fastify from '@waggle/instrumentation-fastify';
import http from '@waggle/instrumentation-http';
import ioredis from '@waggle/instrumentation-ioredis';
import mongodb from '@waggle/instrumentation-mongodb';
import mpromise from '@waggle/instrumentation-mpromise';
import mysql2 from '@waggle/instrumentation-mysql2';
import pg from '@waggle/instrumentation-pg';
import reactDom from '@waggle/instrumentation-react-dom';
import redis from '@waggle/instrumentation-redis';

provideExtensions({
  instrumentations: () =>
    [
      awsSdk,
      bluebird,
      childProcess,
      express,
      fastify,
      http,
      ioredis,
      mongodb,
      mpromise,
      mysql2,
      pg,
      reactDom,
      redis,
    ].flat(),
  // Each `require` is spelled out so that a bundler can follow it, and runs only when it is needed.
  tailSampling: (options, outlet) => require('./tail-sampling.js').createTailStage(options, outlet),
  opentelemetry: () => require('@waggle/opentelemetry').register(),
});
