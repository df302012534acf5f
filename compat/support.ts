import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { chromium, type Page } from "playwright-core";
import { afterAll, inject } from "vitest";
import { run } from "../test/support/run.ts";

export { run };

export const root = path.resolve(import.meta.dirname, "..");
export const tools = path.join(import.meta.dirname, "node_modules");
export const tool = (name: string) => path.join(tools, ".bin", name);

export const compilers = ["5.4", "5.9", "6.0", "7"];

export function tsc(cwd: string, version: string, resolution: string, ...args: string[]) {
  const module = resolution === "bundler" ? "esnext" : resolution;
  const common = [
    "--strict",
    "--target",
    "es2022",
    "--module",
    module,
    "--moduleResolution",
    resolution,
  ];
  const lib = args.includes("--lib") ? [] : ["--lib", "es2022"];
  const compiler = path.join(tools, `ts-${version}`, "bin/tsc");
  return run(cwd, process.execPath, compiler, ...common, ...lib, ...args);
}

/** Makes packages that compat/ installed available to the consumer. */
export function linkTools(consumer: string, ...names: string[]) {
  for (const name of names)
    fs.symlinkSync(path.join(tools, name), path.join(consumer, "node_modules", name));
}

/** An empty folder outside the checkout. It is removed after the tests. */
export function createFolder() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "constructor-chain-"));
  afterAll(() => fs.rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** An empty project in such a folder, with the fixtures in it. */
export function createConsumer() {
  const dir = createFolder();
  fs.writeFileSync(
    path.join(dir, "package.json"),
    '{ "name": "consumer", "version": "1.0.0", "type": "module" }',
  );
  fs.cpSync(path.join(import.meta.dirname, "fixtures"), dir, { recursive: true });
  return dir;
}

/** The checkout, as packed once for all the tests. */
export const tarball = inject("tarball");

export function installPacked(consumer: string) {
  run(consumer, "npm", "install", tarball);
}

/** Opens `html` in the Chromium on PATH, with `dir` served beside it on the loopback address. */
export async function inBrowser<Result>(
  dir: string,
  html: string,
  read: (page: Page) => Promise<Result>,
) {
  const executablePath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"))
    .find((candidate) => fs.existsSync(candidate));
  if (!executablePath) throw new Error("No chromium on PATH. On Debian: apt-get install chromium");

  const server = http.createServer(({ url = "/" }, response) => {
    const file = path.join(dir, new URL(url, "http://localhost").pathname);
    if (url === "/") response.setHeader("content-type", "text/html").end(html);
    else if (!fs.existsSync(file)) response.writeHead(404).end();
    else response.setHeader("content-type", "text/javascript").end(fs.readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
  try {
    const browser = await chromium.launch({ executablePath, args });
    try {
      const page = await browser.newPage();
      const errors: Error[] = [];
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(`http://127.0.0.1:${(server.address() as { port: number }).port}/`);
      if (errors[0]) throw errors[0];
      return await read(page);
    } finally {
      await browser.close();
    }
  } finally {
    server.close();
  }
}
