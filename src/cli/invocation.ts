import { parseArgs } from 'node:util';
import { InputError } from '../mesh/model/errors.ts';
import { commandTitle, type FlagSpec, OPTIONS, type OptionName, READING, type Subcommand } from './options.ts';

/** A command line whose options are all known, and all belong to its command. */
export class Invocation {
  constructor(
    readonly command: Subcommand,
    readonly files: readonly string[],
    private readonly values: ReadonlyMap<string, readonly string[]>,
  ) {}

  has(name: OptionName): boolean {
    return this.values.has(name);
  }

  all(name: OptionName): readonly string[] {
    return this.values.get(name) ?? [];
  }

  /** What `parse` makes of an option's value, if it was given. A refusal names the option. */
  read<T>(name: OptionName, parse: (text: string) => T): T | undefined {
    if (!this.has(name)) return undefined;
    try {
      return parse(this.all(name)[0]);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`--${name}: ${error.message}`) : error;
    }
  }
}

const KNOWN = new Map(Object.entries<FlagSpec>(OPTIONS));

function checkOption(command: Subcommand, name: string, written: string, value: string | undefined): FlagSpec {
  const option = KNOWN.get(name);
  if (!option) throw new InputError(`Unknown option ${written}. See simesh --help.`);
  if (!option.commands.includes(command)) {
    throw new InputError(`${written} is an option of ${option.commands.map(commandTitle).join(', ')} only.`);
  }
  if (!option.value && value !== undefined) throw new InputError(`${written} takes no value.`);
  if (option.value && (!value || KNOWN.has(/^--([\w-]+)/.exec(value)?.[1] ?? ''))) {
    throw new InputError(`${written} needs a value: ${written} ${option.value}.`);
  }
  return option;
}

export function parseInvocation(args: string[]): Invocation {
  const options = Object.fromEntries(
    [...KNOWN].map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  // The strict mode refuses values that start with a minus sign, as planes and formulas often do.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const named = READING.find((name) => name === positionals[0]);
  const command = named ?? 'open';

  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const option = checkOption(command, token.name, token.rawName, token.value);
    const earlier = values.get(token.name) ?? [];
    if (earlier.length > 0 && option.value && !option.repeats) throw new InputError(`${token.rawName} is given twice.`);
    values.set(token.name, [...earlier, token.value ?? '']);
  }
  return new Invocation(command, positionals.slice(named ? 1 : 0), values);
}
