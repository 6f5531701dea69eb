import { MeshApi } from './api.ts';
import { MeshPort } from './port.ts';

/** Does a worker's jobs in the caller's own thread. */
export class DirectPort extends MeshPort {
  protected readonly api = new MeshApi();
}
