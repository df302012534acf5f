// Each folder of twins/ declares the same classes twice, by hand and as a chain. Its one usage.ts is
// compiled and run against both.
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { compilers, createConsumer, installPacked, linkTools, run, tsc } from "./support.ts";

const expected = {
  sequelize: {
    admins: ["ada@example.com"],
    rows: [
      { id: 1, email: "ada@example.com", admin: true },
      { id: 2, email: "rob@example.com", admin: false },
    ],
    models: ["User", "Archived"],
  },
  lucid: {
    read: ["ada@example.com", "Chains"],
    users: [{ id: 1, email: "ada@example.com", archived: true }],
    articles: [{ id: 1, title: "Chains" }],
  },
  lexical: {
    nodes: [
      [true, "mention", "@bob"],
      [false, "hashtag", "#ts"],
    ],
    warnings: [],
  },
  typeorm: { route: "/posts", found: [{ id: 1, title: "Chains" }] },
  nest: ["/books", { title: "Untitled", pages: 300 }, { title: "Untitled" }, { title: "Emma" }],
  oclif: {
    parsed: { person: "Ada", times: 2, loud: true },
    refusal: "Missing 1 required arg",
    examples: ["hello Ada"],
  },
  effect: ["sent to ada@example.com", 'bounced ""', true, "example.com", ["mail", "users", 422]],
  "ts-mixer": ["users", 5, "utc", 7, 1, true],
};
const twins = ["by-hand", "chained"];

const consumer = createConsumer();
installPacked(consumer);
linkTools(
  consumer,
  "@adonisjs",
  "@electric-sql",
  "@lexical",
  "@nestjs",
  "@oclif",
  "@types",
  "effect",
  "lexical",
  "reflect-metadata",
  "sequelize",
  "ts-mixer",
  "typeorm",
);

const programs = Object.keys(expected).flatMap((library) =>
  twins.map((twin) => {
    const from = path.join(import.meta.dirname, "twins", library);
    const to = path.join(consumer, library, twin);
    fs.cpSync(from, to, { recursive: true });
    fs.cpSync(path.join(from, `${twin}.ts`), path.join(to, "classes.ts"));
    fs.cpSync(path.join(from, "../database.ts"), path.join(to, "database.ts"));
    return `${library}/${twin}/usage.ts`;
  }),
);

it.each(compilers)("TypeScript %s compiles every twin", (version) => {
  const options = [
    "--skipLibCheck",
    "--types",
    "node",
    "--declaration",
    "--emitDeclarationOnly",
    "--outDir",
    "out",
  ];
  expect(tsc(consumer, version, "nodenext", ...options, ...programs)).toBe("");
});

describe.each(Object.entries(expected))("%s", (library, output) => {
  it.each(twins)("runs %s", (twin) => {
    const folder = path.join(consumer, library, twin);
    const outfile = path.join(folder, "usage.js");
    const entryPoints = [path.join(folder, "usage.ts")];
    buildSync({
      entryPoints,
      outfile,
      packages: "external",
      bundle: true,
      format: "esm",
      target: "es2022",
    });
    // Lexical has two builds, which differ in what they make of an inherited static.
    for (const build of library === "lexical" ? ["development", "production"] : ["default"]) {
      const printed = run(consumer, process.execPath, `--conditions=${build}`, outfile);
      expect(JSON.parse(printed), build).toEqual(output);
    }
  });
});
