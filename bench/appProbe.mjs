/**
 * Runs in the app's page before its scripts, and records what the benchmark reads there. Draw calls are noted but not
 * carried out: in software they take seconds, and would take the two cores from what is being timed.
 */
export function installProbe() {
  const probe = { chosenAt: 0, drawnAt: 0, movedAt: 0, latencies: [], longTasks: [], gpuObjects: 0 };
  globalThis.probe = probe;
  const gl = WebGL2RenderingContext.prototype;

  let hasUploaded = false;
  const { texSubImage2D } = gl;
  gl.texSubImage2D = function (...inputs) {
    hasUploaded = true;
    return texSubImage2D.apply(this, inputs);
  };
  gl.drawArrays = () => {
    probe.drawnAt ||= performance.now();
    if (probe.movedAt && hasUploaded) {
      probe.latencies.push(performance.now() - probe.movedAt);
      probe.movedAt = 0;
    }
  };
  for (const kind of ['Texture', 'Buffer', 'VertexArray', 'Program', 'Framebuffer', 'Renderbuffer']) {
    for (const [verb, change] of [
      ['create', 1],
      ['delete', -1],
    ]) {
      const real = gl[verb + kind];
      gl[verb + kind] = function (...inputs) {
        probe.gpuObjects += change;
        return real.apply(this, inputs);
      };
    }
  }

  addEventListener(
    'change',
    ({ target }) => target.type === 'file' && Object.assign(probe, { chosenAt: performance.now(), drawnAt: 0 }),
    true,
  );
  addEventListener(
    'pointermove',
    ({ buttons }) => {
      if (buttons === 0) return;
      probe.movedAt = performance.now();
      hasUploaded = false;
    },
    true,
  );
  new PerformanceObserver((list) => probe.longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe(
    { type: 'longtask' },
  );
}
