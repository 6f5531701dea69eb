import { type KeyboardEvent, type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { treeGroups, unusedDimensions } from '../../../scene/edits/groups.ts';
import { groupColours, UNLABELLED_COLOUR } from '../../../scene/groupColours.ts';
import { Hint } from '../../controls/Row.tsx';
import { hideGroups, soloGroups } from '../../studio/actions/groups.ts';
import { useScene, useSceneMesh, useStudio, useSummary, useUi } from '../../studio/hooks.ts';
import { LabelRow, ROW_HEIGHT, rowElementId } from './LabelRow.tsx';
import { type TreeRow, treeRows } from './rows.ts';

const SPARE_ROWS = 6;

/** An ARIA tree that holds only the rows in sight, so that thousands of labels cost no more than a few. */
export function LabelTree({ filter }: { filter: string }): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const colours = groupColours(
    summary.groups,
    useSceneMesh((mesh) => mesh.colours),
  );
  const hiddenKeys = useSceneMesh((mesh) => mesh.hidden);
  const selected = useUi(({ inspected }) => (inspected.kind === 'group' ? inspected.key : null));
  const [collapsed, setCollapsed] = useState<ReadonlySet<number>>(new Set());
  const [activeId, setActiveId] = useState<string | null>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const tree = useRef<HTMLDivElement>(null);

  const unused = useScene((scene) => unusedDimensions(scene, summary).join());
  const hidden = useMemo(
    () =>
      new Set([...hiddenKeys, ...treeGroups(summary).flatMap(({ d, key }) => (unused.includes(String(d)) ? key : []))]),
    [hiddenKeys, summary, unused],
  );
  const rows = useMemo(() => treeRows(summary, filter, collapsed), [summary, filter, collapsed]);
  const active = Math.max(
    0,
    rows.findIndex((row) => row.id === activeId),
  );

  function setExpanded(d: number, isExpanded: boolean): void {
    setCollapsed((before) => new Set([...before, d].filter((each) => each !== d || !isExpanded)));
  }

  // A click on the mesh selects a row that may be folded away or out of sight.
  useEffect(() => {
    if (selected === null) return;
    setActiveId(selected);
    setCollapsed((before) => new Set([...before].filter((d) => d !== Number.parseInt(selected, 10))));
  }, [selected]);
  useLayoutEffect(() => {
    const element = tree.current;
    const top = active * ROW_HEIGHT;
    if (element)
      element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight));
  }, [active]);

  function activate(row: TreeRow): void {
    setActiveId(row.id);
    studio.ui.highlightGroup(row.index === null ? null : row.id);
    if (row.index !== null) studio.ui.inspect({ kind: 'group', key: row.id });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[active];
    if (!row || event.ctrlKey || event.metaKey || event.target !== event.currentTarget) return;
    const goTo = (place: number) => (): void => activate(rows[Math.min(rows.length - 1, Math.max(0, place))]);
    const action = {
      ArrowDown: goTo(active + 1),
      ArrowUp: goTo(active - 1),
      PageDown: goTo(active + 10),
      PageUp: goTo(active - 10),
      Home: goTo(0),
      End: goTo(rows.length),
      ArrowRight: collapsed.has(row.d)
        ? () => setExpanded(row.d, true)
        : goTo(row.index === null ? active + 1 : active),
      ArrowLeft: row.index === null ? () => setExpanded(row.d, false) : goTo(active - row.position),
      ' ': () =>
        hideGroups(
          studio,
          row.groups,
          row.groups.some(({ key }) => !hidden.has(key)),
        ),
      Enter: () => soloGroups(studio, row.groups),
    }[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  if (rows.length === 0) return <Hint>No label matches.</Hint>;
  const first = Math.max(0, Math.min(rows.length, Math.floor(scrollTop / ROW_HEIGHT)) - SPARE_ROWS);
  const last = Math.min(rows.length, first + Math.ceil(window.innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
  const places = [...new Set([...Array.from({ length: last - first }, (_, i) => first + i), active])].sort(
    (a, b) => a - b,
  );
  return (
    <div
      ref={tree}
      className="list tree"
      role="tree"
      aria-label="Labels"
      aria-activedescendant={rowElementId(rows[active])}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onPointerLeave={() => studio.ui.highlightGroup(null)}
      onBlur={() => studio.ui.highlightGroup(null)}
    >
      <div style={{ height: rows.length * ROW_HEIGHT }}>
        {places.map((place) => {
          const row = rows[place];
          return (
            <LabelRow
              key={row.id}
              row={row}
              place={place}
              summary={summary}
              colour={row.index === null ? undefined : (colours[row.index] ?? UNLABELLED_COLOUR)}
              hiddenCount={row.groups.filter(({ key }) => hidden.has(key)).length}
              isSelected={row.id === selected}
              isActive={place === active}
              isExpanded={!collapsed.has(row.d)}
              onPress={() => {
                activate(row);
                if (row.index === null) setExpanded(row.d, collapsed.has(row.d));
              }}
            />
          );
        })}
      </div>
    </div>
  );
}
