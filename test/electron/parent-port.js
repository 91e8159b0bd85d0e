// Gives a Node child process the port of a utility process, and takes Node's own way of sending away.
const send = process.send.bind(process);
process.send = undefined;
process.parentPort = {
  on: (event, listener) => process.on(event, (data) => listener({ data, ports: [] })),
  postMessage: send,
};
