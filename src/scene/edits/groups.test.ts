import { describe, expect, test } from 'vitest';
import type { GroupSummary, Summary } from '../../workers/protocol.ts';
import { defaultGroupColour, isWithoutLabel } from '../groupColours.ts';
import { labelLayer } from '../labelLayers.ts';
import { areShownAlone, hideFacesWithCells, showAlone, unusedDimensions } from './groups.ts';
import { flat, LINES, sceneOf, solid } from './testing/scenes.ts';

describe('groups', () => {
  test('a dimension is in use by visible layers, and a slice uses the volumes', () => {
    const scene = sceneOf({ ...LINES, d: 2, plane: 'P' }, labelLayer(1), { ...labelLayer(0), visible: false });
    expect(unusedDimensions(scene, solid)).toEqual([0, 2]);
  });

  test('a group shown alone wakes the layer of its dimension', () => {
    const scene = sceneOf({ ...labelLayer(1), visible: false });
    showAlone(scene, flat, [flat.groups[2]]);
    expect([scene.layers, scene.meshes[0].hidden]).toMatchObject([[{ visible: true }], ['2:1', '2:2']]);
    expect([[flat.groups[2]], flat.groups.slice(1)].map((groups) => areShownAlone(scene, flat, groups))).toEqual([
      true,
      false,
    ]);
  });

  test('a boundary goes with the last of its cells and returns with the first, unless it starts hidden', () => {
    const after = (summary: Summary, before: string[], hidden: string[]) => {
      const scene = sceneOf();
      scene.meshes[0].hidden = hidden;
      hideFacesWithCells(
        scene,
        summary,
        before,
        new Map([[summary.groups[2].key, summary.groups.slice(0, 2).map(({ key }) => key)]]),
      );
      return scene.meshes[0].hidden;
    };
    expect(after(flat, [], ['2:1'])).toEqual(['2:1']);
    expect(after(flat, ['2:1'], ['2:1', '2:2'])).toContain('1:1');
    expect(after(flat, ['2:1', '2:2', '1:1'], ['2:1', '1:1'])).toEqual(['2:1']);
    expect(after(solid, ['3:1', '3:2', '2:1'], ['3:1', '2:1'])).toEqual(['3:1', '2:1']);
  });

  test('a nameless face label 0 counts as none only beside a real one, and many labels still differ in colour', () => {
    const face = (change: Partial<GroupSummary>) => ({
      ...flat.groups[2],
      name: '',
      label: 0,
      derived: false,
      ...change,
    });
    const beside = (group: GroupSummary, other: GroupSummary) =>
      isWithoutLabel(group, { ...flat, groups: [group, other] });
    expect(beside(face({}), face({ label: 1 }))).toBe(true);
    expect([
      beside(face({ name: 'wall' }), face({ label: 1 })),
      beside(face({}), face({ label: 1, derived: true })),
      beside(face({ d: 2 }), face({ d: 2, label: 1 })),
    ]).toEqual([false, false, false]);
    expect(new Set(Array.from({ length: 60 }, (_, index) => defaultGroupColour(index))).size).toBe(60);
  });
});
