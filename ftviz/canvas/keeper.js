// Entry module: on every page, connects the work kept in this browser to the server's session.

import { component } from "./shared/mount.js";
import { currentWork } from "./work/sync.js";

/** @import { Status } from "./work/sync.js" */

export default component(({ report }) => {
  const work = currentWork();
  const disconnect = work.connect((message) => report("message", message));
  return {
    update: (/** @type {Status} */ status) => work.hear(status),
    destroy: disconnect,
  };
});
