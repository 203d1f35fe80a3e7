import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../ui/controls.js';
import { Icon } from '../ui/icons.js';

interface ListProps<Item> {
  title: string;
  /** One of them, for the buttons' names. */
  noun: string;
  items: Item[];
  /** None when there is nothing to add. */
  blank: Item | undefined;
  onChange(items: Item[]): void;
  children(item: Item, change: (item: Item) => void): ComponentChildren;
  extra?: ComponentChildren;
}

export function ClauseList<Item>({
  title,
  noun,
  items,
  blank,
  onChange,
  children,
  extra,
}: ListProps<Item>): VNode {
  const list = useRef<HTMLFieldSetElement>(null);
  const toFocus = useRef('');
  useLayoutEffect(() => {
    if (toFocus.current)
      [...(list.current?.querySelectorAll<HTMLElement>(toFocus.current) ?? [])].at(-1)?.focus();
    toFocus.current = '';
  });
  function update(next: Item[], focus: string): void {
    toFocus.current = focus;
    onChange(next);
  }
  return (
    <fieldset ref={list} class="clauses" aria-label={title}>
      <span class="clauses-title">{title}</span>
      <div class="row wrap">
        {items.map((item, index) => (
          <div key={index} class="clause">
            {children(item, (changed) => onChange(items.with(index, changed)))}
            <IconButton
              icon="close"
              label={`Remove ${noun} ${index + 1}`}
              onClick={() => update(items.toSpliced(index, 1), '.add')}
            />
          </div>
        ))}
        {blank !== undefined && (
          <button
            type="button"
            class="add"
            aria-label={`Add ${noun}`}
            onClick={() => update([...items, blank], '.clause > :first-child')}
          >
            <Icon name="plus" /> {items.length === 0 && noun}
          </button>
        )}
        {extra}
      </div>
    </fieldset>
  );
}
