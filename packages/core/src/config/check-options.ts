import type { BeelineOpts } from '../api-types.js';

/** What a value must be, in words and as a test. */
export type OptionRule = readonly [expected: string, test: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);

const STRING: OptionRule = ['a string', isString];
const FUNCTION: OptionRule = ['a function', isFunction];
const BOOLEAN: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
const ID_SOURCE: OptionRule = [
  "a header's name or a function",
  (value) => isString(value) || isFunction(value),
];

/** The kinds of option that an instrumentation can declare. */
export const OPTION_KINDS = {
  boolean: BOOLEAN,
  string: STRING,
  function: FUNCTION,
  number: ['a number', Number.isFinite],
  'string-or-function': ID_SOURCE,
  'strings-or-function': [
    'an array of keys or a function',
    (value) => isListOf(value, isString) || isFunction(value),
  ],
} satisfies Record<string, OptionRule>;

/** Core's own options. The transport checks those that pass through to it. */
export const CORE_OPTIONS: Record<string, OptionRule> = {
  writeKey: STRING,
  serviceName: STRING,
  dataset: STRING,
  apiHost: STRING,
  impl: ["'libhoney-event' or 'mock'", (value) => value === 'libhoney-event' || value === 'mock'],
  sampleRate: ['a number, 1 or more', (value) => Number.isFinite(value) && (value as number) >= 1],
  samplerHook: FUNCTION,
  presendHook: FUNCTION,
  httpTraceParserHook: FUNCTION,
  httpTracePropagationHook: FUNCTION,
  propagateTo: [
    'an array of hosts and patterns, or a function',
    (value) => isFunction(value) || isListOf(value, (item) => isString(item) || item instanceof RegExp),
  ],
  instrumentations: ['an array of instrumentations', Array.isArray],
  enabledInstrumentations: ['an array of names', (value) => isListOf(value, isString)],
  disableInstrumentation: BOOLEAN,
  disableInstrumentationOnLoad: BOOLEAN,
  opentelemetry: BOOLEAN,
  tailSampling: ["an object such as { rules: 'rules.yaml' }", (value) => typeof value === 'object'],
};

export function optionError(name: string, problem: string): TypeError {
  return new TypeError(`waggle: the option ${name} ${problem}`);
}

/** A value is described by its kind, since the text of a misplaced one could be a secret. */
function describe(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return 'an array with other items';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Undefined and null both mean that the option is not set. */
export function checkOption(name: string, value: unknown, [expected, test]: OptionRule): void {
  if (value !== undefined && value !== null && !test(value)) {
    throw optionError(name, `must be ${expected}; it is ${describe(value)}`);
  }
}

export function checkOptions(options: BeelineOpts): void {
  if (typeof options !== 'object')
    throw new TypeError(`waggle: the options must be an object; got ${describe(options)}`);
  for (const [name, rule] of Object.entries(CORE_OPTIONS))
    checkOption(name, options[name as keyof BeelineOpts], rule);
}
