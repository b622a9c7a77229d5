// The package under Pyodide, in a worker, so that the form answers while it loads.
const STAGES = 4;

// The assets stand after the form in the file. A script that follows them calls this.
let assetsAreRead;
const assetsRead = new Promise((done) => (assetsAreRead = done));
const fileRead = new Promise((done) => document.addEventListener("DOMContentLoaded", done));

function bytesOf(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

// The files that build.py packed into the element with this id.
async function unpack(id) {
  const holder = document.getElementById(id);
  const files = {};
  for (const [name, packed] of Object.entries(JSON.parse(holder.textContent))) {
    const stream = new Blob([bytesOf(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
    files[name] = await new Response(stream).arrayBuffer();
  }
  holder.remove();
  return files;
}

// Resolves to `call`, which takes a request and gives its reply, and to `addLibraries`, which
// must come before a user's file is read or a workbook written.
async function startEngine(onStage) {
  onStage(1);
  await assetsRead;
  const { "worker.js": script, ...files } = await unpack("assets");
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  const waiting = []; // the worker replies to each message, in order
  const post = (message, moved = []) =>
    new Promise((resolve, reject) => {
      waiting.push({ resolve, reject });
      worker.postMessage(message, moved);
    });
  worker.onerror = (event) => waiting.splice(0).forEach((each) => each.reject(event.message));
  worker.onmessage = ({ data: { stage, reply, failure } }) => {
    if (stage) onStage(stage);
    else if (failure) waiting.shift().reject(failure);
    else waiting.shift().resolve(reply);
  };
  onStage(2);
  await post({ files }, Object.values(files));
  onStage(STAGES);

  let added;
  const addLibraries = async () => {
    await fileRead;
    await post({ libraries: (await unpack("libraries"))["libraries.zip"] });
  };
  return {
    call: async (request) => JSON.parse(await post({ request: JSON.stringify(request) })),
    addLibraries: () => (added ??= addLibraries()),
  };
}
