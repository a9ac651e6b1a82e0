import { readFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** A file of the project, with its example hosts moved to names that lead to loopback. */
export function projectFile(name) {
  return readFileSync(path.join(ROOT, name), "utf8").replaceAll("example.com", "example.test").replaceAll("example.net", "other.test");
}

/** The named code blocks of a page of the docs. */
export class Guide {
  constructor(page) {
    const blocks = projectFile(`docs/${page}.md`).matchAll(/^```\w+ ([\w-]+)\n([^]*?)^```/gm);
    this.blocks = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
  }

  /** The `settings` block up to its first table. Its values are JSON too. */
  get settings() {
    return Object.fromEntries([...this.blocks.settings.split("\n[")[0].matchAll(/^(\S+) = (.*)$/gm)].map(([, key, value]) => [key, JSON.parse(value)]));
  }

  /** A script that makes the exports of these blocks globals. */
  async bundle(...names) {
    const stdin = { contents: names.map((name) => this.blocks[name]).join("\n"), resolveDir: import.meta.dirname };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: "guide" });
    return `${outputFiles[0].text}; Object.assign(window, guide);`;
  }

  /** Runs a block in the page with these variables, and returns the value of `result` there. */
  run(page, name, variables = {}, result = "undefined") {
    return page.evaluate(`(async ({ ${Object.keys(variables)} }) => { ${this.blocks[name]}; return ${result}; })(${JSON.stringify(variables)})`);
  }
}
