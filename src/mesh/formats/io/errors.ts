import { InputError } from '../../model/errors.ts';

/** A data set lacks some of its files. It can be read again once they are added. */
export class MissingFilesError extends InputError {
  override name = 'MissingFilesError';
  readonly missing: string[];

  constructor(needer: string, missing: string[]) {
    const listed = missing.slice(0, 5).join(', ') + (missing.length > 5 ? ` and ${missing.length - 5} more` : '');
    super(`${needer} needs ${listed}. Add ${missing.length === 1 ? 'that file' : 'those files'} to open it.`);
    this.missing = missing;
  }
}

/** A fault in the bytes being read. `parseFile` adds the file's name and the place. */
export class Fault extends InputError {}
