import { Args, Command, Flags } from "@oclif/core";
import { adoptStatics, Chainable, contract, deferStatics, requireStatics } from "constructor-chain";

// oclif collects statics up the prototype chain, and stops at a class that has none, as a contract's has.
function repeatInherited(parent: object): {} {
  const statics: Record<string, unknown> = {};
  for (const key in parent) statics[key] = Reflect.get(parent, key);
  return statics;
}

const Base = Chainable(Command)
  .next({ baseFlags: { loud: Flags.boolean() } })
  .next(contract<{ summary: string }>({ checkClasses: true, inherit: false }))
  .next(repeatInherited);

abstract class InternalBase extends deferStatics(Base) {
  static override hidden = true;
  protected token = "secret";
}
const Internal = requireStatics(InternalBase);

export class Hello extends Base.next({
  summary: "Greet",
  examples: ["hello Ada"],
  args: { person: Args.string({ required: true }) },
  flags: { times: Flags.integer({ default: 1 }) },
}) {
  // `parse` spreads the class, which would leave the link's `args` behind.
  static {
    adoptStatics(this);
  }

  async run() {
    const { args, flags } = await this.parse(Hello);
    return { person: args.person, times: flags.times, loud: flags.loud };
  }
}

export class Purge extends Internal {
  static override summary = "Purge";
  static override flags = { force: Flags.boolean() };

  async run() {
    return this.token;
  }
}

export class Wave extends Hello {
  static override summary = "Wave";
}

export class Wipe extends Purge {
  static override summary = "Wipe";
}

export const Erase = Purge.next({ aliases: ["rm"] });

export function mistakes() {
  // @ts-expect-error it forgot `summary`
  abstract class Forgot extends Internal {}
  return Forgot.name;
}
