// Entry module: on every page, connects the work stored in this browser to the server's session.

import { provideClipboard } from "./shared/clipboard.js";
import { iconButton } from "./shared/controls.js";
import { html } from "./shared/dom.js";
import { closeDrawerOnChoice } from "./shared/drawer.js";
import { recall } from "./shared/memory.js";
import { component } from "./shared/mount.js";
import { navigationGuard } from "./shared/navigation.js";
import { syncClient } from "./sync/client.js";

/** @import { Status } from "./sync/client.js" */

const DAMAGED = {
  id: "damaged",
  text: "Some of the work saved in this browser is damaged and could not be restored.",
};

export default component(({ root, report }) => {
  provideClipboard();
  const sync = syncClient();
  const disconnect = sync.connect((message) => report("message", message));
  const shown = recall("notice", () => ({ id: "", generation: 0 }));
  const text = html("p", { role: "alert" });
  const close = iconButton("close", "Dismiss", () => banner.togglePopover(false));
  /** @type {HTMLElement} */
  const banner = html("div", { class: "notice", popover: "manual" }, text, close);
  root.append(banner);
  const listening = new AbortController();
  closeDrawerOnChoice(listening.signal);

  return {
    update(/** @type {Status & {page: string}} */ status) {
      const { generation } = status;
      const notice = status.notice ?? (sync.damaged ? DAMAGED : null);
      navigationGuard().pageShown(status.page);
      sync.receive(status);
      if (notice && notice.id !== shown.id) {
        Object.assign(shown, { id: notice.id, generation });
        banner.togglePopover(true);
        text.textContent = notice.text;
      } else if (generation !== shown.generation) banner.togglePopover(false);
    },
    destroy() {
      listening.abort();
      disconnect();
    },
  };
});
