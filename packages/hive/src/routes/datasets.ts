import { ALL_DATASETS } from '../api-types.js';
import { ApiError } from '../errors.js';
import type { Routes } from '../http/router.js';
import type { FieldType } from '../page-api.js';
import type { Dataset } from '../store/dataset.js';
import { KINDS, kindOfKey } from '../store/format.js';
import type { Store } from '../store/store.js';

export function fieldTypes(datasets: Dataset[]): Map<string, FieldType[]> {
  const types = new Map<string, FieldType[]>();
  for (const key of new Set(datasets.flatMap((dataset) => [...dataset.keys()]))) {
    types.set(key.slice(1), [...(types.get(key.slice(1)) ?? []), KINDS[kindOfKey(key)].type]);
  }
  return types;
}

export function datasetRoutes(store: Store): Routes {
  function one(slug: string): Dataset {
    if (slug === ALL_DATASETS) throw new ApiError(400, 'Name one dataset.');
    return store.requireDatasets(slug)[0] as Dataset;
  }
  const show = (dataset: Dataset): unknown => ({
    name: dataset.name,
    slug: dataset.slug,
    regular_columns_count: fieldTypes([dataset]).size,
  });

  return {
    'GET /1/auth': () => ({
      id: 'hive',
      type: 'configuration',
      api_key_access: {
        events: true,
        markers: true,
        queries: true,
        columns: true,
        slos: true,
        createDatasets: true,
        triggers: false,
        boards: false,
        recipients: false,
      },
      environment: { name: 'local', slug: 'local' },
      team: { name: 'hive', slug: 'hive' },
    }),
    'GET /1/datasets': () => [...store.datasets.values()].map(show),
    'GET /1/datasets/:dataset': ({ dataset }) => show(one(dataset)),
    'DELETE /1/datasets/:dataset': ({ dataset }) => store.deleteDataset(one(dataset)),
    'GET /1/columns/:dataset': ({ dataset }) =>
      [...fieldTypes(store.requireDatasets(dataset))].map(([key_name, [type, ...others]]) => ({
        key_name,
        type: others.length > 0 || type === 'json' ? 'string' : type === 'number' ? 'float' : type,
      })),
  };
}
