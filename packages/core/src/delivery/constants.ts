import { hostname } from 'node:os';
import type { Fields } from '../tracing/fields.js';
import { VERSION } from '../version.js';

/** The fields that every event of the process has. */
export function constantFields(serviceName: string, instrumentations: readonly string[]): Readonly<Fields> {
  return Object.freeze({
    'meta.local_hostname': hostname(),
    service_name: serviceName,
    'service.name': serviceName,
    'meta.instrumentations': instrumentations,
    'meta.instrumentation_count': instrumentations.length,
    'meta.beeline_version': VERSION,
    'meta.node_version': process.version,
  });
}

/** For hooks, which see these too. Spelled out, since a loop's computed keys would make `fields` a slow dictionary. */
export function addConstants(fields: Fields, constants: Readonly<Fields>): void {
  fields['meta.local_hostname'] ??= constants['meta.local_hostname'];
  fields.service_name ??= constants.service_name;
  fields['service.name'] ??= constants['service.name'];
  fields['meta.instrumentations'] ??= constants['meta.instrumentations'];
  fields['meta.instrumentation_count'] ??= constants['meta.instrumentation_count'];
  fields['meta.beeline_version'] ??= constants['meta.beeline_version'];
  fields['meta.node_version'] ??= constants['meta.node_version'];
}
