import { Args, Command, Flags } from "@oclif/core";

abstract class Base extends Command {
  static override baseFlags = { loud: Flags.boolean() };
}

abstract class Internal extends Base {
  static override hidden = true;
  protected token = "secret";
}

export class Hello extends Base {
  static override summary = "Greet";
  static override examples = ["hello Ada"];
  static override args = { person: Args.string({ required: true }) };
  static override flags = { times: Flags.integer({ default: 1 }) };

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

export class Erase extends Purge {
  static override aliases = ["rm"];
}
