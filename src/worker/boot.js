// A worker's whole script. The first message brings the engine; each later one is a job, or
// without a name the request to abandon the running one.
onmessage = ({ data: [script, module] }) => {
  const loading = import(script).then(async (engine) => {
    await engine.default({ module_or_path: module });
    return engine;
  });
  onmessage = async ({ data: [name, request] }) => {
    const engine = await loading;
    await (name ? engine.run_job(name, request) : engine.abandon_job());
  };
};

// A timer would take 4 ms.
const channel = new MessageChannel();
self.pause = () =>
  new Promise((resume) => {
    channel.port1.onmessage = resume;
    channel.port2.postMessage(null);
  });

// Only an uncaught exception reaches the page's error handler.
onunhandledrejection = (event) => {
  event.preventDefault();
  reportError(event.reason);
};
