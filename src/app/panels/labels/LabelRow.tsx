import { ChevronRight, Focus } from 'lucide-react';
import type { ReactElement, SyntheticEvent } from 'react';
import { groupSymbol, measureName, NO_LABEL } from '../../../mesh/model/names.ts';
import { isWithoutLabel } from '../../../scene/groupColours.ts';
import { dimensionTitle } from '../../../scene/layers/wording.ts';
import type { Colour } from '../../../scene/values.ts';
import { formatCount, formatNumber } from '../../../text/numbers.ts';
import type { Summary } from '../../../workers/protocol.ts';
import { useContextMenu } from '../../controls/ContextMenu.tsx';
import { hideGroups, recolourGroup, showAllGroups, soloGroups } from '../../studio/actions/groups.ts';
import { useStudio } from '../../studio/hooks.ts';
import { rowTitle, type TreeRow } from './rows.ts';

export const ROW_HEIGHT = 24;

export const rowElementId = (row: TreeRow): string => `label-row-${row.id}`;

interface LabelRowProps {
  readonly row: TreeRow;
  readonly place: number;
  readonly summary: Summary;
  readonly colour: Colour | undefined;
  readonly hiddenCount: number;
  readonly isSelected: boolean;
  readonly isActive: boolean;
  readonly isExpanded: boolean;
  onPress(): void;
}

const keepToItself = (event: SyntheticEvent): void => event.stopPropagation();

/** The tree holds the keyboard focus, so the row's own controls are for the pointer. */
export function LabelRow({
  row,
  place,
  summary,
  colour,
  hiddenCount,
  isSelected,
  isActive,
  isExpanded,
  onPress,
}: LabelRowProps): ReactElement {
  const studio = useStudio();
  const group = row.index === null ? null : row.groups[0];
  const hasLabel = group !== summary.unlabelled;
  const hasMeasure = row.d > 0 && !Number.isNaN(group?.measure);
  const title = group ? rowTitle(summary, group) : dimensionTitle(summary, row.d);
  const isShown = hiddenCount < row.groups.length;
  const facts =
    group &&
    `${formatCount(group.cells)} elements${hasMeasure ? `, ${measureName(group.d)} ${formatNumber(group.measure)}` : ''}`;
  const own = { tabIndex: -1, onClick: keepToItself, onDoubleClick: keepToItself };
  const onContextMenu = useContextMenu(() => [
    [
      { title: isShown ? 'Hide' : 'Show', aside: 'Space', run: () => hideGroups(studio, row.groups, isShown) },
      { title: 'Show alone, or all again', aside: 'Enter', run: () => soloGroups(studio, row.groups) },
      { title: 'Show all labels', run: () => showAllGroups(studio) },
    ],
  ]);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree takes the keys for its active row
    <div
      id={rowElementId(row)}
      className={`list-row ${group ? 'label' : 'heading'}${isActive ? ' active' : ''}${isShown ? '' : ' off'}`}
      style={{ top: place * ROW_HEIGHT }}
      role="treeitem"
      aria-label={group ? `${title}, ${facts}` : title}
      aria-level={group ? 2 : 1}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-selected={isSelected}
      aria-expanded={group ? undefined : isExpanded}
      title={group ? `${title}${group.derived ? ' (derived: not in the file)' : ''}\n${facts}` : undefined}
      onClick={onPress}
      onDoubleClick={() => group && soloGroups(studio, row.groups)}
      onPointerEnter={() => studio.ui.highlightGroup(group?.key ?? null)}
      onContextMenu={onContextMenu}
    >
      {!group && <ChevronRight size={13} className={isExpanded ? 'twist open' : 'twist'} aria-hidden />}
      <input
        type="checkbox"
        aria-label={`Show ${title}`}
        checked={isShown}
        ref={(box) => {
          if (box) box.indeterminate = isShown && hiddenCount > 0;
        }}
        onChange={() => hideGroups(studio, row.groups, isShown)}
        {...own}
      />
      {group && (
        <input
          type="color"
          aria-label={`Colour of ${title}`}
          value={colour}
          disabled={!hasLabel}
          onChange={(event) => recolourGroup(studio, group, event.target.value as Colour)}
          {...own}
        />
      )}
      {group ? (
        <span className={group.derived ? 'list-name derived' : 'list-name'}>
          {hasLabel && groupSymbol(summary.d, group.d)}
          {hasLabel && <sub>{group.label}</sub>}{' '}
          {group.name || (isWithoutLabel(group, summary) && <small>{NO_LABEL}</small>)}
        </span>
      ) : (
        <span className="list-name">
          {title} <small>{formatCount(row.groups.filter((each) => each !== summary.unlabelled).length)}</small>
        </span>
      )}
      <button
        type="button"
        className="button quiet on-hover"
        aria-label={`Solo ${title}`}
        title="Show alone, or all again"
        {...own}
        onClick={(event) => {
          keepToItself(event);
          soloGroups(studio, row.groups);
        }}
      >
        <Focus size={13} aria-hidden />
      </button>
      <span className="list-figure">{group ? formatCount(group.cells) : 'cells'}</span>
      <span className="list-figure measure">
        {hasMeasure && (group ? formatNumber(group.measure, 4) : measureName(row.d))}
      </span>
    </div>
  );
}
