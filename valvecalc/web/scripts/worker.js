// Runs after Pyodide's own two scripts. A message holds the files to start from, the libraries,
// or a request.
const MODULES = "/modules";
let python, respond;

async function start(files) {
  self.fetch = async (address) =>
    new Response(files[String(address).split("/").pop()], {
      headers: { "Content-Type": "application/wasm" },
    });
  python = await loadPyodide({ indexURL: "file:///embedded/" });
  self.postMessage({ stage: 3 });
  python.unpackArchive(files["valvecalc.zip"], "zip", { extractDir: MODULES });
  // A user's files go into the working folder, from which nothing may be imported.
  python.runPython(`
import os, sys
sys.path[:] = ["${MODULES}", *(path for path in sys.path if path.startswith("/lib"))]
os.mkdir("/files")
os.chdir("/files")`);
  respond = python.pyimport("valvecalc.web.bridge").respond;
}

function addLibraries(zip) {
  python.unpackArchive(zip, "zip", { extractDir: MODULES });
  python.pyimport("importlib").invalidate_caches();
}

self.onmessage = async ({ data: { files, libraries, request } }) => {
  try {
    if (files) await start(files);
    if (libraries) addLibraries(libraries);
    self.postMessage({ reply: request && respond(request) });
  } catch (error) {
    self.postMessage({ failure: String(error) });
  }
};
