import { Box, Crosshair, Maximize, SunMoon } from 'lucide-react';
import { getSummary } from '../engine/results.ts';
import { togglePlaying } from '../panels/TimeBar.tsx';
import { fitView, OBLIQUE_VIEW, viewAlong, zoom } from '../scene/cameraActions.ts';
import { edit, getScene, moveCamera } from '../scene/store.ts';
import { chooseTheme, useTheme } from '../shell/preferences.ts';
import { inspect, useUi } from '../shell/uiStore.ts';
import type { Command, CommandSections } from './command.ts';

const ZOOM_STEP = 1.25;

function toggling(key: 'showsHandles' | 'isProbing'): Pick<Command, 'checked' | 'run'> {
  return { checked: () => useUi.getState()[key], run: () => useUi.setState((ui) => ({ [key]: !ui[key] })) };
}

function focusNextPanel(): void {
  const panels = [...document.querySelectorAll('.pane, .viewport')];
  const next = panels[(panels.findIndex((panel) => panel.contains(document.activeElement)) + 1) % panels.length];
  next
    .querySelector<HTMLElement>('[tabindex="0"]:is(.tree, .surface), :is(.list, .form) :is(input, button, select)')
    ?.focus();
}

export const VIEW_COMMANDS: CommandSections = [
  [
    { id: 'fit', title: 'Fit to the window', icon: Maximize, keys: ['f'], run: fitView },
    { id: 'zoom-in', title: 'Zoom in', keys: ['=', 'Shift+Equal', 'NumpadAdd'], run: () => zoom(ZOOM_STEP) },
    { id: 'zoom-out', title: 'Zoom out', keys: ['-'], run: () => zoom(1 / ZOOM_STEP) },
  ],
  [
    ...['x', 'y', 'z'].map((axis, index) => ({
      id: `view-${axis}`,
      title: `Look along ${axis.toUpperCase()}`,
      keys: [axis],
      run: () => viewAlong(index),
    })),
    { id: 'view-oblique', title: 'Look from a corner', keys: ['c'], run: () => moveCamera(OBLIQUE_VIEW) },
    { id: 'view-settings', title: 'Type the view angles', run: () => inspect({ kind: 'view' }) },
  ],
  [
    {
      id: 'orthographic',
      title: 'Orthographic',
      icon: Box,
      keys: ['o'],
      checked: () => getScene().camera.orthographic,
      run: () => moveCamera({ orthographic: !getScene().camera.orthographic }),
    },
    {
      id: 'axes',
      title: 'Labelled axes',
      keys: ['a'],
      checked: () => getScene().axes,
      run: () => edit((scene) => Object.assign(scene, { axes: !scene.axes })),
    },
    { id: 'handles', title: 'Plane and line handles', keys: ['g'], ...toggling('showsHandles') },
    { id: 'probe', title: 'Probe', icon: Crosshair, keys: ['p'], ...toggling('isProbing') },
    {
      id: 'play',
      title: 'Play the time steps',
      keys: ['t'],
      disabled: () => getSummary().times.length < 2,
      checked: () => useUi.getState().isPlaying,
      run: togglePlaying,
    },
  ],
  [
    {
      id: 'mesh-settings',
      title: 'Mesh information, mapping and warp',
      keys: ['m'],
      run: () => inspect({ kind: 'mesh' }),
    },
    { id: 'next-panel', title: 'Go to the next panel', keys: ['F6'], run: focusNextPanel },
    {
      id: 'theme',
      title: 'Dark theme',
      icon: SunMoon,
      worksWithoutMesh: true,
      checked: () => useTheme.getState().theme === 'dark',
      run: () => chooseTheme(useTheme.getState().theme === 'dark' ? 'light' : 'dark'),
    },
  ],
];
