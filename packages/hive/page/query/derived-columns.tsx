import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ALL_DATASETS, type DerivedColumn } from '../../src/page-api.js';
import { callApi } from '../app/api.js';
import { TextField } from '../ui/controls.js';
import { ConfirmButton, Dialog, DialogButton, FormDialog, useAction } from '../ui/dialog.js';
import { clip } from '../ui/format.js';
import { useFields } from '../ui/hooks.js';
import { Loading, Problem } from '../ui/states.js';
import { ExpressionField, ExpressionPreview } from './expression-field.js';

interface Props {
  dataset: string;
  onClose(): void;
}

function ColumnForm({
  dataset,
  column,
  onSaved,
  onClose,
}: Props & { column?: DerivedColumn; onSaved(): void }): VNode {
  const { alias = '', expression = '', description = '' } = column ?? {};
  const [fields, change] = useFields({ alias, expression, description });
  async function save(): Promise<void> {
    const body = { ...fields, alias: fields.alias.trim() };
    await (column
      ? callApi('PUT', ['derived_columns', dataset, column.id], body)
      : callApi('POST', ['derived_columns', dataset], body));
    onSaved();
  }
  return (
    <FormDialog
      title={column ? 'Edit derived column' : 'New derived column'}
      submitLabel="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label="Name"
        placeholder="speed"
        maxLength={255}
        value={fields.alias}
        onChange={(text) => change({ alias: text })}
      />
      <ExpressionField
        placeholder={'IF($duration_ms > 500, "slow", "fast")'}
        value={fields.expression}
        onChange={(text) => change({ expression: text })}
      />
      <ExpressionPreview dataset={dataset} expression={fields.expression} />
      <TextField
        label="Description"
        optional
        maxLength={255}
        value={fields.description}
        onChange={(text) => change({ description: text })}
      />
    </FormDialog>
  );
}

export function DerivedColumns({ dataset, onClose }: Props): VNode {
  const [columns, setColumns] = useState<DerivedColumn[]>();
  const { error, run } = useAction();
  const load = (): void => run(async () => setColumns(await callApi('GET', ['derived_columns', dataset])));
  useEffect(load, []);
  const remove =
    ({ id }: DerivedColumn) =>
    (): Promise<void> =>
      callApi('DELETE', ['derived_columns', dataset, id]).then(load);
  return (
    <Dialog title="Derived columns" onClose={onClose}>
      <p class="muted">
        Each is computed from an event’s fields, and is queried like one of them. These belong to{' '}
        {dataset === ALL_DATASETS ? 'all datasets' : <bdi>{clip(dataset)}</bdi>}.
      </p>
      {error ? <Problem error={error} retry={load} /> : !columns && <Loading />}
      <ul class="items">
        {columns?.map((column) => (
          <li key={column.id} class="row">
            <div class="grow">
              <b>{column.alias}</b> <bdi class="muted">{column.description}</bdi>
              <pre>{column.expression}</pre>
            </div>
            <DialogButton label="Edit" class="small">
              {(close) => <ColumnForm dataset={dataset} column={column} onSaved={load} onClose={close} />}
            </DialogButton>
            <ConfirmButton
              label="Delete"
              class="small"
              question="Delete this derived column?"
              onConfirm={remove(column)}
            >
              Queries that name <b>{column.alias}</b> will find nothing there.
            </ConfirmButton>
          </li>
        ))}
      </ul>
      <div class="row end">
        <DialogButton label="New derived column" class="primary">
          {(close) => <ColumnForm dataset={dataset} onSaved={load} onClose={close} />}
        </DialogButton>
      </div>
    </Dialog>
  );
}
