// Entry module: a game of the Play page.

import { Board } from "./play/board.js";
import { fill } from "./shared/dom.js";
import { component } from "./shared/mount.js";
import { Outbox } from "./sync/outbox.js";

/** @import { Data } from "./play/model.js" */

export default component(({ root, report }) => {
  const outbox = new Outbox();
  outbox.deliver = (message) => report("message", message);
  /** @type {Board | undefined} */
  let board;

  const destroy = () => {
    outbox.clear();
    board?.destroy();
  };
  return {
    update(/** @type {Data<unknown>} */ data) {
      if (board?.match.data.key !== data.key) {
        destroy();
        board = new Board(data, outbox);
        fill(root, board.element);
      }
      board.match.receive(data);
    },
    destroy,
  };
});
