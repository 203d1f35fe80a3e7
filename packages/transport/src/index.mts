// Without this entry, TypeScript would allow named imports of the class's statics, which Node cannot give.
export { default } from './index.js';
