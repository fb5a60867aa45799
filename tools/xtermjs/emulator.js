// xterm.js, set up as in VS Code. It takes one JSON request a line, and gives one JSON line for each:
// the whole buffer, the cursor, and what the terminal has answered since the last request.
const { createInterface } = require("node:readline");
const { Terminal } = require("@xterm/headless");
const { Unicode11Addon } = require("@xterm/addon-unicode11");

let terminal;
let answers = "";

function open(cols, rows) {
  terminal?.dispose();
  terminal = new Terminal({ cols, rows, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  terminal.onData((text) => (answers += text));
}

function describe() {
  const buffer = terminal.buffer.active;
  const rows = [];
  for (let y = 0; y < buffer.length; y++) {
    rows.push(buffer.getLine(y).translateToString(true, 0, terminal.cols).trimEnd());
  }
  const text = rows.join("\n").trimEnd();
  const screen = { text, row: buffer.baseY + buffer.cursorY, col: buffer.cursorX };
  return { screen, answers };
}

async function serve() {
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line);
    answers = "";
    if (request.open) open(request.open.Cols, request.open.Rows);
    if (request.resize) terminal.resize(request.resize.Cols, request.resize.Rows);
    if (request.write) await new Promise((parsed) => terminal.write(Buffer.from(request.write, "base64"), parsed));
    console.log(JSON.stringify(describe()));
  }
}

serve();
