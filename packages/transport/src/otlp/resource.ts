import { packageVersion } from '../route.js';
import { type Attributes, type AttributeValue, take, toAttributes } from './attributes.js';

/** The resource and scope that a run of spans shares. */
export interface Origin {
  resource: Attributes;
  scope: { name: string; version: string };
}

/** Fields that describe the process. Honeycomb puts a resource's attributes back on each span. */
const PROCESS_FIELDS = [
  'service.name',
  'service_name',
  'meta.local_hostname',
  'meta.beeline_version',
  'meta.node_version',
  'meta.instrumentations',
  'meta.instrumentation_count',
];
const MAX_ORIGINS = 256;
/** Origins are held outside the queue's count of bytes, so they must stay small. */
const MAX_VALUE_LENGTH = 1000;

function takeShort(attributes: Attributes, name: string): AttributeValue | undefined {
  const value = attributes.get(name);
  const length =
    typeof value === 'object' ? value.length * 20 + value.join('').length / 2 : `${value}`.length;
  return length <= MAX_VALUE_LENGTH ? take(attributes, name) : undefined;
}

/** Removes the fields that describe the process from an event or link, which has its span's. */
export function removeProcessFields(attributes: Attributes): void {
  for (const name of PROCESS_FIELDS) attributes.delete(name);
}

/** Gives equal origins one object, so that their spans are framed together. */
export class Origins {
  readonly #configured: Attributes;
  readonly #known = new Map<string, Origin>();
  #last: { values: unknown[]; origin: Origin } | undefined;

  constructor(resourceAttributes: Record<string, unknown> = {}) {
    this.#configured = toAttributes(resourceAttributes, undefined, 'span');
  }

  /** Moves a span's resource and scope fields out of its attributes. */
  takeFrom(attributes: Attributes, dataset: string): Origin {
    const values = PROCESS_FIELDS.map((name) => takeShort(attributes, name));
    const library = takeShort(attributes, 'library.name');
    values.push(library, library && takeShort(attributes, 'library.version'), dataset);
    if (this.#last?.values.every((value, index) => value === values[index])) return this.#last.origin;

    const key = JSON.stringify(values);
    const origin = this.#known.get(key) ?? this.#describe(values);
    if (this.#known.size >= MAX_ORIGINS) this.#known.clear();
    this.#known.set(key, origin);
    this.#last = { values, origin };
    return origin;
  }

  #describe(values: (AttributeValue | undefined)[]): Origin {
    const [service, legacyService, host, , node, , , library, libraryVersion, dataset] = values;
    const named = service ?? legacyService ?? this.#configured.get('service.name') ?? dataset;
    const entries: [string, AttributeValue | undefined][] = [
      ['telemetry.sdk.name', 'waggle'],
      ['telemetry.sdk.language', 'nodejs'],
      ['telemetry.sdk.version', packageVersion()],
      ['host.name', host],
      ['process.runtime.name', node && 'nodejs'],
      ['process.runtime.version', node?.toString().replace(/^v/, '')],
      ...this.#configured,
      ...PROCESS_FIELDS.map((name, index): (typeof entries)[number] => [name, values[index]]),
      ['service.name', String(named || 'unknown_service')],
    ];
    const resource = new Map(entries.filter(([, value]) => value !== undefined)) as Attributes;
    if (!library) return { resource, scope: { name: 'waggle', version: packageVersion() } };
    return { resource, scope: { name: String(library), version: String(libraryVersion ?? '') } };
  }
}
