import { afterEach, describe, expect, test, vi } from 'vitest';
import { cube, square } from '../../mesh/testing/labelledFiles.ts';
import { near } from '../../mesh/testing/near.ts';
import { DirectPort } from '../../workers/DirectPort.ts';
import { WorkerGone } from '../../workers/port.ts';
import { lookAt, orbit, pan } from './actions/camera.ts';
import { updateLayer, updateScale, updateView } from './actions/edit.ts';
import { addFormula, changeFormula, deleteFormula } from './actions/fields.ts';
import { recolourGroup } from './actions/groups.ts';
import { planeInHand } from './actions/planes.ts';
import { promptOf, startPlaneTool, suitsMesh } from './actions/planeTools.ts';
import { mapAxis, mappingAxes, toggleWarp } from './actions/reshape.ts';
import { rangeFromShown, setEnd } from './actions/scales.ts';
import { stretchView } from './actions/stretch.ts';
import { togglePlaying } from './actions/time.ts';
import { Messages } from './Messages.ts';
import { addressBeside, fetchFiles, webAddress } from './opening/fetchFiles.ts';
import { openHypercube } from './opening/openHypercube.ts';
import { openUrls } from './opening/openUrls.ts';
import { among, joined, shareStem } from './opening/sources.ts';
import { planeAcross, showing } from './testing/showing.ts';
import { sceneFileFor, steppedSquare, studioWith, type TestStudio, testStudio } from './testing/studio.ts';
import { Workers } from './Workers.ts';

afterEach(() => void vi.unstubAllGlobals());

describe('the window', () => {
  test('the newest three messages show, each once, and a stopped worker is no error', async () => {
    const messages = new Messages();
    for (const text of 'abcdc') messages.showError(text);
    messages.showError(new WorkerGone());
    expect(messages.state.shown.map(({ text }) => text)).toEqual(['b', 'd', 'c']);
    messages.dismiss(messages.state.shown[1]);
    messages.attempt(() => Promise.reject(new Error('e')));
    await messages.until(({ shown }) => shown.length === 3);
    expect(messages.state.shown.map(({ text }) => text)).toEqual(['b', 'c', 'e']);
  });

  test("the system's theme counts until one is chosen", () => {
    const { preferences } = testStudio();
    preferences.followSystemTheme('dark');
    expect(preferences.state.theme).toBe('dark');
    preferences.chooseTheme('light');
    preferences.followSystemTheme('dark');
    expect(preferences.state.theme).toBe('light');
  });

  test('a spare worker is started once and taken once, unless it has gone', () => {
    const started: DirectPort[] = [];
    const workers = new Workers(() => {
      started.push(Object.assign(new DirectPort(), { call: () => new Promise<never>(() => {}) }));
      return started[started.length - 1];
    });
    workers.startSpare();
    workers.startSpare();
    expect([workers.take(), workers.take()].map((port) => started.indexOf(port as DirectPort))).toEqual([0, 1]);
    workers.startSpare();
    started[2].stop();
    expect(workers.take()).toBe(started[3]);
  });

  test('playing holds the view, a dialog stops it, and a new scene ends every mode', async () => {
    const studio = await studioWith(steppedSquare());
    togglePlaying(studio);
    expect(studio.history.scene.cameras[0].focus).not.toBeNull();
    studio.ui.openDialog('export');
    expect(studio.ui.state.isPlaying).toBe(false);
    const { sceneNumber } = studio.ui.state;
    studio.ui.set({ isPlaying: true, isProbing: true, highlightedGroup: '2:1' });
    await openHypercube(
      studio,
      {
        kind: 'hypercube',
        cells: [2, 1],
        box: [
          [0, 4],
          [1, 2],
        ],
      },
      { mapping: ['2*x', 'y'] },
    );
    expect(studio.ui.state).toMatchObject({
      isPlaying: false,
      isProbing: false,
      highlightedGroup: null,
      currentLayer: null,
      inspected: { kind: 'mesh' },
      sceneNumber: sceneNumber + 1,
    });
    expect(studio.scheduler.summary.bounds).toMatchObject({ min: [0, 1, 0], max: [8, 2, 0] });
  });

  test('a scene opens on its topmost layer that is more than a backdrop, whose plane is in hand', async () => {
    const layers = [
      { kind: 'slice', plane: 'Q' },
      { kind: 'mesh', fades: true, cutPlanes: ['P'] },
      { kind: 'mesh', d: 1 },
      { kind: 'mesh', fades: true },
      { kind: 'slice', plane: 'Q', visible: false },
    ];
    const { studio } = await showing(cube({}, 2), { layers, planes: [planeAcross(0, 0.3), planeAcross(1, 0.3, 'Q')] });
    const inHand = (id: string) => {
      studio.ui.selectLayer(id);
      return planeInHand(studio)?.id;
    };
    expect(studio.ui.state.currentLayer).toBe('layer 1');
    expect(['layer 0', 'layer 2', 'layer 4'].map(inHand)).toEqual(['Q', 'P', 'Q']);
  });
});

describe('actions', () => {
  const scaleIn = async (studio: TestStudio) => (await studio.shown()).items.flatMap(({ scale }) => scale ?? [])[0];

  test('the camera pans, orbits and centres with no undo step', async () => {
    const studio = await studioWith(cube({}, 2));
    lookAt(studio, [1, 0, 0]);
    orbit(studio, 10, 20);
    pan(studio, 30, -40);
    const { centre } = (await studio.shown()).view;
    expect(await studio.pixelOf([1, 0, 0])).toEqual(near([centre[0] + 30, centre[1] - 40]));
    expect([studio.history.scene.cameras[0], studio.history.state.past]).toMatchObject([
      { azimuth: -41.5, elevation: 38 },
      [],
    ]);
  });

  test('only the first stretch brings the axes, and a factor must be above zero', async () => {
    const studio = await studioWith(square({}, 2));
    lookAt(studio, [0, 0, 0]);
    stretchView(studio, [1, 2, 1]);
    expect(studio.history.scene).toMatchObject({ views: [{ axes: true }], cameras: [{ focus: null }] });
    updateView(studio, { axes: false });
    stretchView(studio, [1, 3, 1]);
    expect(studio.history.scene.views[0].axes).toBe(false);
    expect(() => stretchView(studio, [1, 0, 1])).toThrow('above zero');
  });

  test('a range from what is shown keeps zero in the middle only if it reaches both sides', async () => {
    for (const [labels, range] of [
      ['1', [-1.5, 1.5]],
      ['2', [0.5, 2.5]],
    ] as const) {
      const { studio } = await showing(square({ u: (x) => 4 * x - 1.5 }, 2), {
        layers: [{ kind: 'scalar', field: 'u', labels }],
      });
      updateScale(studio, 'u', { symmetric: true });
      rangeFromShown(studio, await scaleIn(studio));
      expect(await studio.rangeOf('u')).toEqual(range);
    }
  });

  test('a typed end may not reach the other', async () => {
    const studio = await studioWith(square({ u: (x) => x }, 2));
    setEnd(studio, await scaleIn(studio), 'max', 0.5);
    const scale = await scaleIn(studio);
    expect(() => setEnd(studio, scale, 'min', 0.5)).toThrow('below the maximum');
    setEnd(studio, scale, 'min', 0.25);
    expect(await studio.rangeOf('u')).toEqual([0.25, 0.5]);
  });

  test('a changed formula lets go of held levels, and a deleted one counts its layers', async () => {
    const studio = await studioWith(square({}, 2));
    await addFormula(studio, 'f = x');
    updateLayer(studio, await studio.add('isolines'), { held: { field: 'f', min: 0, max: 1 } });
    await changeFormula(studio, 'f', 'y');
    expect(studio.layer('isolines').held).toBeNull();
    deleteFormula(studio, 'f');
    expect(studio.lastMessage()).toMatch(/^Deleted f, and the 2 layers/);
  });

  test('choosing the colour of one label is one undo step, and of another the next', async () => {
    const studio = await studioWith(square({}, 2));
    for (const [index, colour] of [
      [0, '#111111'],
      [0, '#222222'],
      [1, '#333333'],
    ] as const)
      recolourGroup(studio, studio.scheduler.summary.groups[index], colour);
    expect([studio.history.state.past.length, (await studio.shown()).groupColours.slice(0, 2)]).toEqual([
      2,
      ['#222222', '#333333'],
    ]);
  });

  test('a mapping keeps a flat mesh flat, takes a vector whole, and gets past a field named x', async () => {
    const studio = await studioWith(square({}, 2));
    await mapAxis(studio, 1, ' 2*y ');
    expect(studio.mesh().mapping).toEqual(['x', '2*y']);
    await mapAxis(studio, 0, '[y; x]');
    expect(studio.mesh().mapping).toEqual(['[y; x]']);
    expect(
      mappingAxes((await studioWith(square({ x: () => 1 }, 2))).scheduler.summary).map(({ unchanged }) => unchanged),
    ).toEqual(['@(x,y,z) x', 'y', '0']);
  });

  test('a warp prefers a displacement, and moves it by about a fifth of the radius', async () => {
    const studio = await studioWith(square({ velocity: () => [1, 0, 0], displacement: (x) => [x / 100, 0, 0] }, 2));
    await toggleWarp(studio);
    expect(studio.mesh().warp).toEqual({ field: 'displacement', scale: 10, inCaption: true });
  });

  test('a plane tool ends probing and says what to do, and only a stroke suits a flat mesh', async () => {
    const studio = await studioWith(square({}, 2));
    studio.ui.set({ isProbing: true });
    startPlaneTool(studio, 'points');
    const { isProbing, planeTool } = studio.ui.state;
    expect([isProbing, planeTool && promptOf(planeTool)]).toEqual([
      false,
      expect.stringContaining('the first of three'),
    ]);
    expect((['stroke', 'face', 'points'] as const).map((kind) => suitsMesh(kind, studio.scheduler.summary))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('files and addresses', () => {
  const HOME = 'https://studio.test/app/';
  const mesh = square({}, 2);
  /** Stands in for the network: it answers with these texts or statuses, and lists what was asked. */
  function serving(files: Record<string, string | number>) {
    const asked: string[] = [];
    vi.stubGlobal('location', new URL(HOME));
    vi.stubGlobal('fetch', async (url: string) => {
      asked.push(url);
      const answer = files[url] ?? 404;
      return typeof answer === 'number' ? new Response('', { status: answer }) : new Response(answer);
    });
    return asked;
  }
  const progress = { signal: new AbortController().signal, show() {} };

  test('names match whatever their folder, case or compression, and a new file replaces only its own', () => {
    const files = (...names: string[]) => names.map((name) => ({ name, data: new Uint8Array() }));
    expect(files('run/A.msh.gz', 'a.vtu').map(among(['a.msh']))).toEqual([true, false]);
    expect(joined(files('0/u.vtu', '1/u.vtu'), files('0/u.vtu')).map(({ name }) => name)).toEqual([
      '1/u.vtu',
      '0/u.vtu',
    ]);
    expect([files('A.ele'), files('a.ele', 'b.ele')].map((each) => shareStem(each, files('a.node')))).toEqual([
      true,
      false,
    ]);
  });

  test('an address is on the web and has no password, and a neighbour is named letter for letter', () => {
    expect([webAddress('../m.msh', HOME), addressBeside(`${HOME}a.pvd`, 'sub\\a #1.vtu')]).toEqual([
      'https://studio.test/m.msh',
      `${HOME}sub/a%20%231.vtu`,
    ]);
    expect(() => webAddress('ftp://studio.test/m', HOME)).toThrow('only http');
    expect(() => webAddress('https://me@studio.test/m', HOME)).toThrow('password');
    expect(() => webAddress(' ', HOME)).toThrow('not an address');
  });

  test.each([
    [404, 'no such file'],
    [403, 'denied'],
    [409, 'being rewritten'],
    [500, 'answered 500'],
  ])('the status %d is told as "%s"', async (status, words) => {
    serving({ [`${HOME}m`]: status });
    await expect(fetchFiles([`${HOME}m`], progress)).rejects.toThrow(words);
  });

  test('downloads keep their order, and leave out optional files that are not there', async () => {
    serving({ [`${HOME}a`]: 'A', [`${HOME}c`]: 'C' });
    const found = await fetchFiles(
      [...'abc'].map((name) => HOME + name),
      progress,
      { optional: new Set([`${HOME}b`]) },
    );
    expect(found.map(({ name }) => name)).toEqual(['a', 'c']);
  });

  test('a scene on the web takes its mesh from beside it', async () => {
    const asked = serving({
      [`${HOME}in/f.simesh`]: String(sceneFileFor(mesh.name, { title: 'T' }).bytes),
      [`${HOME}in/square.msh`]: String(mesh.bytes),
    });
    const studio = testStudio();
    expect(await openUrls(studio, ['in/f.simesh'])).toBe(true);
    expect([studio.history.scene.title, studio.loader.state.opened.link, asked.length]).toEqual([
      'T',
      [`${HOME}in/f.simesh`],
      2,
    ]);
  });

  test('a dropped scene contacts another host only once the user agrees', async () => {
    const url = 'https://elsewhere.test/square.msh';
    const asked = serving({ [url]: String(mesh.bytes) });
    const studio = await studioWith(sceneFileFor('', {}, { source: { kind: 'urls', urls: [url] } }));
    expect([asked, studio.lastMessage()]).toEqual([[], expect.stringContaining('from elsewhere.test')]);
    studio.messages.state.shown[0].action?.run();
    await studio.settled();
    expect([asked, studio.scheduler.summary.nq]).toEqual([[url], 9]);
  });
});
