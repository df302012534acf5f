// Each folder of twins/ declares the same classes twice, by hand and as a chain. Its one usage.ts is
// compiled and run against both. Each has a shared base class, a leaf, a subclass of the leaf and a link below it.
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
    models: [
      ["User", "users"],
      ["Guest", "guests"],
      ["Archived", "archived"],
    ],
  },
  lucid: {
    read: ["ada@example.com", "Chains"],
    tables: ["app_users", "articles", "site_pages"],
    tablesBelow: ["admins", "drafts", "replicas"],
    users: [{ id: 1, email: "ada@example.com", archived: true }],
    articles: [{ id: 1, title: "Chains" }],
  },
  lexical: {
    nodes: [
      [true, true, "mention", "@bob"],
      [false, true, "hashtag", "#ts"],
      [true, true, "team", "@core"],
      [true, true, "bot", "@ci"],
    ],
    warnings: [],
  },
  typeorm: {
    tables: [
      ["/posts", "post", "id", "title"],
      ["/drafts", "draft", "id", "title"],
      ["/archive", "archived", "id", "title"],
    ],
    found: [{ id: 1, title: "Chains" }],
  },
  nest: [
    "/books",
    { title: "Untitled", pages: 300 },
    { title: "Untitled" },
    { title: "Emma" },
    [
      ["/comics", { title: "Untitled", pages: 0, panels: 4 }],
      ["/imports", { title: "Untitled", pages: 0 }],
    ],
  ],
  oclif: {
    parsed: { person: "Ada", times: 2, loud: true },
    refusal: "Missing 1 required arg",
    listed: [
      ["Greet", false, true, ["person", "--loud", "--times"], ["hello Ada"]],
      ["Purge", true, true, ["--force", "--loud"], []],
      ["Wave", false, true, ["person", "--loud", "--times"], ["hello Ada"]],
      ["Wipe", true, true, ["--force", "--loud"], []],
      ["Purge", true, true, ["rm", "--force", "--loud"], []],
    ],
  },
  effect: [
    "sent to ada@example.com",
    'bounced ""',
    true,
    "example.com",
    ["mail", "users", 422],
    [
      ["admin", "users", "User", "example.com", true],
      ["guest", "users", "User", "example.com", true],
    ],
  ],
  "ts-mixer": [
    "users",
    5,
    "utc",
    7,
    1,
    true,
    [
      ["admins", 5],
      ["users", 1],
    ],
  ],
};
/** Where the chained twin departs from the hand-written one, as the frameworks page says that it does. */
const differences = { lucid: { tablesBelow: ["app_users", "articles", "articles"] } };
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
    "--experimentalDecorators",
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
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    });
    // Lexical has two builds, which differ in what they make of an inherited static.
    for (const build of library === "lexical" ? ["development", "production"] : ["default"]) {
      const printed = run(consumer, process.execPath, `--conditions=${build}`, outfile);
      const departs = twin === "chained" && differences[library];
      expect(JSON.parse(printed), build).toEqual(departs ? { ...output, ...departs } : output);
    }
  });
});
