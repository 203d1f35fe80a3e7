import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { serviceColor } from '../ui/colors.js';
import { Service } from '../ui/controls.js';
import { counted, formatDuration, formatNumber } from '../ui/format.js';
import { Meter } from '../ui/meter.js';
import { operationsOf } from './analysis.js';
import type { Explorer } from './explorer.js';

const LISTED = 200;

/** Where the trace's time went, and what was called over and over. */
export function Operations({ explorer: { tree, select } }: { explorer: Explorer }): VNode {
  const operations = useMemo(() => operationsOf(tree), [tree]);
  const most = operations[0]?.selfMs || 1;
  return (
    <div class="scrolls grow">
      <table aria-label="Operations">
        <thead>
          <tr>
            <th>Operation</th>
            <th class="wide-only">Service</th>
            <th class="number">Calls</th>
            <th class="number wide-only">Total</th>
            <th class="duration-head">Self time</th>
          </tr>
        </thead>
        <tbody>
          {operations.slice(0, LISTED).map(({ slowest, calls, errors, totalMs, selfMs }) => (
            <tr key={slowest.key} class="linked">
              <td class="main-cell">
                <div class="row tight">
                  <button
                    type="button"
                    class="row-link"
                    title="Show its slowest call"
                    onClick={() => select(slowest)}
                  >
                    <bdi>{slowest.name}</bdi> <bdi class="muted">{slowest.detail}</bdi>
                  </button>
                  {errors > 0 && <span class="badge bad">{counted(errors, 'error')}</span>}
                </div>
              </td>
              <td class="wide-only">
                <Service name={slowest.service} />
              </td>
              <td class="number">{formatNumber(calls)}</td>
              <td class="number wide-only">{formatDuration(totalMs)}</td>
              <td class="number">
                <div class="measured">
                  {formatDuration(selfMs)}
                  <Meter class="wide-only" fraction={selfMs / most} color={serviceColor(slowest.service)} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {operations.length > LISTED && (
        <p class="muted centered">And {formatNumber(operations.length - LISTED)} with less.</p>
      )}
    </div>
  );
}
