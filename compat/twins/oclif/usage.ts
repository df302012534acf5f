import fs from "node:fs";
import path from "node:path";
import { type Command, CommandHelp, Config } from "@oclif/core";
import { Erase, Hello, Purge, Wave, Wipe } from "./classes.js";

const commands: Record<string, Command.Class> = { Hello, Purge, Wave, Wipe, Erase };
const parsed = await Hello.run(["Ada", "--times", "2", "--loud"], import.meta.url);
parsed satisfies { person: string; times: number; loud: boolean };
const refusal = await Hello.run([], import.meta.url).catch(
  (error: Error) => error.message.split(":")[0],
);
process.exitCode = 0;

// oclif loads its commands from a module, which cannot be this one while it is still running.
const root = import.meta.dirname;
Object.assign(globalThis, { commands });
fs.writeFileSync(path.join(root, "commands.js"), "export default globalThis.commands;");
const oclif = {
  commands: { strategy: "explicit", target: "./commands.js", identifier: "default" },
};
const manifest = { name: "tool", version: "1.0.0", type: "module", oclif };
fs.writeFileSync(path.join(root, "package.json"), JSON.stringify(manifest));
const config = await Config.load(root);

const listed = Object.keys(commands).map((id) => {
  const command = config.findCommand(id, { must: true });
  const { summary, hidden = false, strict, aliases, args, examples = [] } = command;
  const help = new CommandHelp(command, config, { maxWidth: 80, stripAnsi: true }).generate();
  const flags = [...new Set(help.match(/--\w+/g))].sort();
  return [summary, hidden, strict, [...aliases, ...Object.keys(args), ...flags], examples];
});
console.log(JSON.stringify({ parsed, refusal, listed }));

// @ts-expect-error the flag's type has not decayed
parsed.times satisfies string;
