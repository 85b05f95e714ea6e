// Entry module: on every page, connects the work kept in this browser to the server's session.

import { iconButton } from "./shared/controls.js";
import { html } from "./shared/dom.js";
import { recall } from "./shared/memory.js";
import { component } from "./shared/mount.js";
import { navigationGuard } from "./shared/navigation.js";
import { currentWork } from "./work/sync.js";

/** @import { Status } from "./work/sync.js" */

const DAMAGED = {
  id: "damaged",
  text: "Some of the work saved in this browser is damaged and could not be restored.",
};

export default component(({ root, report }) => {
  const work = currentWork();
  const disconnect = work.connect((message) => report("message", message));
  const seen = recall("remark", () => ({ id: "", stamp: 0 }));
  const text = html("p", { role: "alert" });
  const close = iconButton("close", "Dismiss", () => banner.togglePopover(false));
  /** @type {HTMLElement} */
  const banner = html("div", { class: "remark", popover: "manual" }, text, close);
  root.append(banner);

  return {
    update(/** @type {Status & {page: string}} */ status) {
      const { stamp } = status;
      const remark = status.remark ?? (work.damaged ? DAMAGED : null);
      navigationGuard().pageShown(status.page);
      work.hear(status);
      if (remark && remark.id !== seen.id) {
        Object.assign(seen, { id: remark.id, stamp });
        banner.togglePopover(true);
        text.textContent = remark.text;
      } else if (stamp !== seen.stamp) banner.togglePopover(false);
    },
    destroy: disconnect,
  };
});
