import { ball, binaryBall } from '../meshes.mjs';
import { comparedRow } from '../rows.mjs';
import { askPeers, median, WORK } from '../tools.mjs';

/** Each round is a first read in a new worker, as in the app. */
export async function timeReading(inWorker, paths, task = 'read') {
  const rounds = [];
  while (rounds.length < WORK.rounds) rounds.push(await inWorker(task, paths));
  return { ms: median(rounds.map(({ ms }) => ms)), answers: rounds[0].answers };
}

export async function reading({ size, inWorker }) {
  const row = async (work, path, target, rival) =>
    comparedRow(work, await timeReading(inWorker, [path]), askPeers('read', path), target, rival);
  return [
    await row('Read ASCII MSH 4.1', ball(size), 2.5),
    await row('Read binary MSH 4.1', binaryBall(size), 3, 'gmsh'),
    {
      work: "Stream the binary file's bytes, unparsed",
      ours: (await timeReading(inWorker, [binaryBall(size)], 'stream')).ms,
      unit: 'ms',
    },
  ];
}
