import beeline = require('@waggle/core');

import './extensions.js';

export = beeline;
