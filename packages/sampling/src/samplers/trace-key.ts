import { compareText, toKeyText } from '../match/values.js';
import type { KeyedConfig } from '../rules/config.js';
import { fieldReader, rootFieldOf, type Trace } from '../trace.js';

const MAX_VALUES = 99;

/** Builds the text by which a dynamic sampler groups traces, such as `200•500•,/a,`. */
export function traceKeyBuilder({ fields, useTraceLength }: KeyedConfig): (trace: Trace) => string {
  const sorted = fields.toSorted(compareText);
  const plain = sorted.filter((name) => rootFieldOf(name) === undefined).map(fieldReader);
  const onRoot = sorted.flatMap((name) => rootFieldOf(name) ?? []).map(fieldReader);
  return ({ events, root }) => {
    let key = '';
    let room = MAX_VALUES;
    for (const read of plain) {
      const values: string[] = [];
      for (const event of events) {
        if (values.length === room) break;
        const value = read(event);
        if (value === undefined) continue;
        const text = toKeyText(value);
        if (!values.includes(text)) values.push(text);
      }
      if (values.length === 0) continue;
      room -= values.length;
      for (const text of values.sort(compareText)) if (text !== '') key += `${text}•`;
      key += ',';
    }
    for (const read of onRoot) {
      const value = root && read(root);
      if (value !== undefined) key += `${toKeyText(value)},`;
    }
    return useTraceLength ? key + events.length : key;
  };
}
