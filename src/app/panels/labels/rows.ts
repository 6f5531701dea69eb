import { parseLabelList } from '../../../mesh/model/lists.ts';
import { groupTitle, NO_LABEL } from '../../../mesh/model/names.ts';
import { treeGroups } from '../../../scene/edits/groups.ts';
import type { GroupSummary, Summary } from '../../../workers/protocol.ts';

/** A line of the label tree: a dimension's heading, or one of its groups. */
export interface TreeRow {
  readonly id: string;
  readonly d: number;
  /** What acting on the row acts on. */
  readonly groups: readonly GroupSummary[];
  /** The group's index in `treeGroups`; null for a heading. */
  readonly index: number | null;
  /** Among its siblings, from 1. */
  readonly position: number;
  readonly siblings: number;
}

export function rowTitle(summary: Summary, group: GroupSummary): string {
  return group === summary.unlabelled ? NO_LABEL : groupTitle(summary.d, group);
}

/** Numbers and ranges match labels exactly, so that 20 does not find 120; other text is looked for in names. */
function matcher(filter: string, summary: Summary): (group: GroupSummary) => boolean {
  const text = filter.trim().toLowerCase();
  const inTitle = (group: GroupSummary): boolean => rowTitle(summary, group).toLowerCase().includes(text);
  if (!/^[-\d[][-\d\s,:\]]*$/.test(text)) return inTitle;
  try {
    const isListed = parseLabelList(text);
    return summary.groups.some((group) => isListed(group.label)) ? (group) => isListed(group.label) : inTitle;
  } catch {
    return inTitle;
  }
}

export function treeRows(summary: Summary, filter: string, collapsed: ReadonlySet<number>): TreeRow[] {
  const matches = matcher(filter, summary);
  const found = treeGroups(summary).flatMap((group, index) => (matches(group) ? { group, index } : []));
  const dimensions = [...new Set(found.map(({ group }) => group.d))];
  return dimensions.flatMap((d, place) => {
    const members = found.filter(({ group }) => group.d === d);
    const heading: TreeRow = {
      id: `${d}`,
      d,
      groups: members.map(({ group }) => group),
      index: null,
      position: place + 1,
      siblings: dimensions.length,
    };
    if (collapsed.has(d)) return heading;
    return [heading].concat(
      members.map(({ group, index }, at) => ({
        id: group.key,
        d,
        groups: [group],
        index,
        position: at + 1,
        siblings: members.length,
      })),
    );
  });
}
