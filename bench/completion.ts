import { spawn } from "node:child_process";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { serveFile } from "../test/support/project.ts";
import { median } from "./median.ts";
import { compilerOptions, compilers, programFile, scratch, type Version } from "./scratch.ts";

const WARM_UPS = 3;
const EDITS = 7;

/** An editor with the program open. */
interface Editor {
  /** Replaces the text, and gives the names that complete its end. */
  complete(text: string): Promise<string[]>;
  close(): void;
}

/** Milliseconds from an edit of `source` to the list of `owner`'s members, which must have `member`. */
export async function completionTime(
  source: string,
  version: Version,
  [owner, member]: [string, string],
): Promise<number> {
  fs.writeFileSync(programFile, source);
  const editor = version === "7" ? await languageServer(source) : languageService();
  const times: number[] = [];
  try {
    for (let edit = 0; edit < WARM_UPS + EDITS; edit++) {
      const start = performance.now();
      const names = await editor.complete(`${source}\nconst edit${edit} = ${owner}.`);
      times.push(performance.now() - start);
      if (!names.includes(member)) throw new Error(`${owner} was not completed with ${member}.`);
    }
  } finally {
    editor.close();
  }
  return median(times.slice(WARM_UPS));
}

function languageService(): Editor {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, scratch);
  const { service, open } = serveFile(programFile, options);
  return {
    async complete(text) {
      open(text);
      const found = service.getCompletionsAtPosition(programFile, text.length, undefined);
      return found?.entries.map(({ name }) => name) ?? [];
    },
    close: () => service.dispose(),
  };
}

/** TypeScript 7 has no `createLanguageService`, and speaks the language server protocol instead. */
async function languageServer(source: string): Promise<Editor> {
  const server = spawn(process.execPath, [compilers["7"], "--lsp", "--stdio"], { cwd: scratch });
  const connection = createMessageConnection(server.stdout, server.stdin);
  // A server that ends early would leave each request waiting. This rejects them.
  server.on("close", () => connection.dispose());
  // It waits for an answer when it asks for settings or registers a watcher.
  connection.onRequest(() => null);
  connection.listen();

  const uri = pathToFileURL(programFile).href;
  const rootUri = pathToFileURL(scratch).href;
  let version = 0;
  await connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities: {} });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, version, languageId: "typescript", text: source },
  });
  return {
    async complete(text) {
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      });
      const lines = text.split("\n");
      const found = await connection.sendRequest<{ items: { label: string }[] } | null>(
        "textDocument/completion",
        {
          textDocument: { uri },
          position: { line: lines.length - 1, character: lines.at(-1)?.length },
        },
      );
      return found?.items.map(({ label }) => label) ?? [];
    },
    close() {
      connection.dispose();
      server.stdin.end();
    },
  };
}
