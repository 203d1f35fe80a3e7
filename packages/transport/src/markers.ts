import type { Addressed } from './event.js';
import type { Options } from './options.js';

export interface MarkerInput {
  message?: string | undefined;
  /** Markers of one type, such as `deploy`, share a colour. */
  type?: string | undefined;
  url?: string | undefined;
  /** Unix seconds. Default: when the server gets it. */
  start_time?: number | Date | undefined;
  end_time?: number | Date | undefined;
}

export interface Marker extends MarkerInput {
  id: string;
  start_time?: number;
  end_time?: number;
  created_at?: string;
  updated_at?: string;
  color?: string;
}

/** Each call's `dataset` defaults to the client's, and then to `__all__`, the whole environment. */
export interface Markers {
  create(marker: MarkerInput, dataset?: string): Promise<Marker>;
  list(dataset?: string): Promise<Marker[]>;
  /** Replaces the marker: fields that are left out are erased. */
  update(id: string, marker: MarkerInput, dataset?: string): Promise<Marker>;
  delete(id: string, dataset?: string): Promise<void>;
}

export interface MarkerCall {
  action: keyof Markers;
  id?: string;
  marker?: MarkerInput;
  dataset: string | undefined;
}

export function markersOf(client: Addressed, options: Options): Markers {
  const call = async <Result>(details: MarkerCall): Promise<Result> => {
    const { callMarkers } = require('./marker-request.js') as typeof import('./marker-request.js');
    return (await callMarkers(details, client, options)) as Result;
  };
  return {
    create: (marker, dataset) => call({ action: 'create', marker, dataset }),
    list: (dataset) => call({ action: 'list', dataset }),
    update: (id, marker, dataset) => call({ action: 'update', id, marker, dataset }),
    delete: (id, dataset) => call({ action: 'delete', id, dataset }),
  };
}
