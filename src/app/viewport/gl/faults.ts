/** Resolves once all that was asked for is drawn. To read anything earlier blocks the page, for seconds without a graphics card. */
async function drawn(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) {
    await new Promise((resume) => setTimeout(resume, 5));
  }
  gl.deleteSync(fence);
}

export const NOT_ALL_DRAWN =
  'The graphics card could not hold all of this picture, so parts of it are missing. Hide some layers or labels.';

/** Waits for the drawing, and tells whether the device has refused a texture or a draw since it was last asked. */
export async function wasRefused(gl: WebGL2RenderingContext, overtaken?: AbortSignal): Promise<boolean> {
  await drawn(gl);
  // Asking would stall the page until a newer picture is drawn. The errors keep until the next time.
  if (overtaken?.aborted) return false;
  const errors = new Set<number>();
  for (let error = gl.getError(); error !== gl.NO_ERROR && !errors.has(error); error = gl.getError()) errors.add(error);
  return errors.has(gl.OUT_OF_MEMORY) || errors.has(gl.INVALID_VALUE);
}
