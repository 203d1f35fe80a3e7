import './extensions.js';

export * from '@waggle/core';
export { default } from '@waggle/core';
