import { AppPage } from '../appPage.mjs';
import { ball } from '../meshes.mjs';
import { askPeers, median, python, WORK } from '../tools.mjs';

// The real app, from its file input to its draw calls.

const DRAG_UPDATES = 60;
/** Of the page's heap, in megabytes: compiled code and the undo history account for this much. */
const HARMLESS_GROWTH = 8;

function longTaskRow(work, tasks) {
  return { work, ours: tasks.length, unit: 'tasks', note: tasks.length > 0 ? `longest ${Math.max(...tasks)} ms` : '' };
}

async function loadAndDrag(page, path) {
  const empty = await page.memory('renderer');
  await page.longTasks();
  const firstPicture = await page.load(path);
  await page.settle();
  const whileLoading = await page.longTasks();
  await page.slice();
  await page.longTasks();
  const latency = median(await page.drag(DRAG_UPDATES));
  const whileDragging = await page.longTasks();
  const peak = (await page.memory('renderer')).peak - empty.now;
  return { firstPicture, whileLoading, latency, whileDragging, peak, scriptBytes: page.scriptBytes };
}

async function leakRow(page, work, repeat) {
  const before = await page.holdings();
  await repeat();
  const after = await page.holdings();
  const faults = ['gpuObjects', 'workers'].flatMap((key) =>
    after[key] > before[key] ? `${key} grew from ${before[key]} to ${after[key]}` : [],
  );
  if (after.heap - before.heap > HARMLESS_GROWTH) faults.push('the heap grew');
  const note = `GPU objects ${before.gpuObjects} → ${after.gpuObjects}, workers ${before.workers} → ${after.workers}, resident with the worker ${Math.round(before.resident)} → ${Math.round(after.resident)} MB`;
  return { work, ours: after.heap - before.heap, unit: 'MB', note, faults };
}

async function leakRows(page, path) {
  const reopen = async (times) => {
    for (let time = 0; time < times; time++) await page.load(path);
  };
  await reopen(1);
  await page.slice();
  await page.drag(DRAG_UPDATES);
  return [
    await leakRow(page, 'Heap growth over 1000 drag updates', () => page.drag(1000)),
    await leakRow(page, 'Heap growth over 20 meshes', () => reopen(20)),
  ];
}

export async function app({ size, browser, appUrl }) {
  const path = ball(size);
  const inFreshPage = async (run) => {
    const page = await AppPage.open(browser, await appUrl());
    return run(page, path).finally(() => page.page.close());
  };
  const rounds = [];
  while (rounds.length < WORK.rounds) rounds.push(await inFreshPage(loadAndDrag));
  const middle = (key) => median(rounds.map((round) => round[key]));
  const all = (key) => rounds.flatMap((round) => round[key]);
  const beside = (gmsh, target) => ({ peers: { gmsh }, rival: 'gmsh', target });
  return [
    {
      work: 'Drop to first picture submitted',
      ours: middle('firstPicture'),
      unit: 'ms',
      ...beside(askPeers('read', path).gmsh.ms, 1),
    },
    {
      work: 'Peak memory of page and workers',
      ours: middle('peak'),
      unit: 'MB',
      ...beside(Number(python('peak_memory.py', path)), size === 'large' ? 1 : undefined),
    },
    longTaskRow('Tasks over 50 ms, all loads', all('whileLoading')),
    longTaskRow('Tasks over 50 ms, all drags', all('whileDragging')),
    { work: 'Pointer move to updated buffers', ours: middle('latency'), unit: 'ms' },
    ...(size === 'small'
      ? [
          { work: 'First load, gzipped script', ours: middle('scriptBytes') / 1000, unit: 'kB' },
          ...(await inFreshPage(leakRows)),
        ]
      : []),
  ];
}
