// Makes dist/: the compiled speller, its data and their licences. Needs a JDK and Maven.
import { execFileSync, execSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { parse } from "node:path";

const ROOT = "../..";
const ENGLISH = `${ROOT}/src/english/target/classes/org/bloomspell/english`;
const CORE = `${ROOT}/src/core/target/classes/org/bloomspell`;
const TABLES = [
  `${CORE}/suggest/never-offered.txt`,
  `${CORE}/suggest/english-edits.txt`,
  `${CORE}/spell/correct/score.tsv`,
  `${ENGLISH}/english-irregulars.txt`,
];

process.chdir(import.meta.dirname);
for (const folder of ["dist", "target"]) rmSync(folder, { recursive: true, force: true });
// Standard output belongs to npm pack, which prints the tarball's name there.
execSync(`mvn -B -q -f ${ROOT} -Dquick -Dmaven.test.skip package`, { stdio: ["ignore", 2, 2] });
execSync("mvn -B -q process-classes", { stdio: ["ignore", 2, 2] });

for (const table of TABLES) {
  writeFileSync(`dist/${parse(table).name}.js`, `export default ${JSON.stringify(readFileSync(table, "utf8"))};\n`);
}
cpSync("src/core.d.ts", "dist/core.d.ts");
// The same words and rate as the jar's dictionaries, as compact filters.
mkdirSync("dist/data");
cpSync(`${ROOT}/filters/en.context`, "dist/data/en.context");
cpSync(`${ENGLISH}/wide-list.table`, "dist/data/wide-list.table");
for (const [name, locale] of [["en_US", "en-US"], ["en_GB", "en-GB"], ["software", "en"]]) {
  const build = ["-jar", `${ROOT}/target/bloomspell-cli.jar`, "build", `${ROOT}/dictionaries/${name}.json`];
  const options = ["--kind", "compact", "--epsilon", "1e-5", "--locale", locale];
  const java = process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin/java` : "java";
  execFileSync(java, [...build, ...options, "--suggestions", "-o", `dist/data/${name}.bloom`], { stdio: "pipe" });
  execFileSync(java, [...build, ...options, "-o", `dist/data/${name}-filter.bloom`], { stdio: "pipe" });
}
cpSync(`${ROOT}/dictionaries/licenses`, "dist/licenses", { recursive: true });
cpSync(`${ROOT}/LICENSE`, "dist/licenses/LICENSE");
cpSync(`${ROOT}/NOTICE`, "NOTICE");
cpSync("jzlib.txt", "dist/licenses/jzlib.txt");
appendFileSync(
  "NOTICE",
  `
In the npm package, the licence texts are in dist/licenses.
core.js includes parts of TeaVM's class library, by Alexey Andreev and
contributors, and through it of Apache Harmony (both Apache-2.0), and of JZlib, by ymnk of
JCraft, Inc. (BSD-3-Clause; see dist/licenses/jzlib.txt).
`,
);
