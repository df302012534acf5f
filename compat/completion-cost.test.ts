// An editor starts a new checker after each edit, so each completion pays for the whole chain above its class.
import path from "node:path";
import { expect, it } from "vitest";
import { imports, options } from "../test/support/consumer.ts";
import { serveFile } from "../test/support/project.ts";
import { createConsumer, installPacked, linkTools } from "./support.ts";

const consumer = createConsumer();
installPacked(consumer);
linkTools(consumer, "objection", "knex");
const file = path.join(consumer, "edited.ts");
const { service, open } = serveFile(file, { ...options, skipLibCheck: true });

it.each([
  ["right below the contract", 8_000, "Root"],
  ["below a shared base class", 14_000, "requireStatics(SoftBase)"],
])("completes an Objection model %s within %d instantiations", (_, ceiling, parent) => {
  const source = `${imports} import { Model } from "objection";
    const Root = Chainable(Model).next(contract<{ tableName: string }>({ checkClasses: true, inherit: false }));
    abstract class SoftBase extends deferStatics(Root) { deleted = false; }
    class User extends ${parent} { static tableName = "users"; }
    User.`;
  open(source);
  const offered = service.getCompletionsAtPosition(file, source.length, {}).entries;
  expect(offered.map(({ name }) => name)).toEqual(expect.arrayContaining(["query", "next"]));
  expect(service.getProgram().getInstantiationCount()).toBeLessThanOrEqual(ceiling);
});
