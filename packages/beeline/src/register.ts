// For `node --import @waggle/beeline/register` or `--require`: the environment is the whole configuration.
import beeline from './index.js';

beeline();
