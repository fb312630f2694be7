// A worker's whole script. The first message brings the engine; each later one is a job.
onmessage = ({ data: [script, module] }) => {
  const loading = import(script).then(async (engine) => {
    await engine.default({ module_or_path: module });
    return engine;
  });
  onmessage = async ({ data: [name, request] }) => (await loading).run_job(name, request);
};

// Only an uncaught exception reaches the page's error handler.
onunhandledrejection = (event) => {
  event.preventDefault();
  reportError(event.reason);
};
