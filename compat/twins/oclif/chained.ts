import { Args, Command, Flags } from "@oclif/core";
import { adoptStatics, Chainable } from "constructor-chain";

const Base = Chainable(Command).next({ baseFlags: { loud: Flags.boolean() } });

export class Hello extends Base.next({
  examples: ["hello Ada"],
  args: { person: Args.string({ required: true }) },
  flags: { times: Flags.integer({ default: 1 }) },
} as const) {
  // oclif spreads the class, which would leave inherited statics behind.
  static {
    adoptStatics(this);
  }

  async run() {
    const { args, flags } = await this.parse(Hello);
    return { person: args.person, times: flags.times, loud: flags.loud };
  }
}
