import { expose } from 'comlink';
import { MeshApi } from './api.ts';

expose(new MeshApi());
