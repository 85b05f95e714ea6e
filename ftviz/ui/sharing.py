"""Links and workspace files: making them and opening them."""

from functools import partial
from urllib.parse import urlsplit

import streamlit as st

from ftviz.graphs.document import Document
from ftviz.jobs.queues import queue_for_writing
from ftviz.network import WILDCARDS, is_local, lan_addresses
from ftviz.ui import state
from ftviz.ui.downloads import download_button
from ftviz.ui.persistence import browser_sync
from ftviz.ui.qr_code import MAX_LENGTH, qr_code_svg
from ftviz.ui.reading import forget_reading, polled, read_in_worker
from ftviz.ui.text import escape, file_stem
from ftviz.workspace import (
    LinkTooLongError,
    Workspace,
    from_token,
    read_workspace,
    to_token,
    write_workspace,
)
from ftviz.workspace.file import MAX_BYTES
from solvers import InputError

LINK_PARAMETER = "w"


def render_share(workspace: Workspace) -> None:
    """Call it on Explore, to which the link leads."""
    address = page_address()
    try:
        link = f"{address}?{LINK_PARAMETER}={to_token(workspace)}"
    except LinkTooLongError as error:
        st.info(escape(str(error)), icon=":material/link_off:")
        _download_button(workspace)
        return
    code = qr_code_svg(link)
    text, picture = st.columns(2, gap="medium") if code else (st.container(), st.container())
    with text:
        st.markdown("**Link** to this graph, its positions, the settings, the step and the view")
        st.code(link, language=None)
        st.caption(audience_note(address))
        _download_button(workspace)
    with picture, st.container(key="qr-code"):
        if code:
            st.image(code, width="stretch", alt="QR code of the link")
        else:
            st.info(
                f"This link has {len(link):,} characters, and a QR code of more than "
                f"{MAX_LENGTH:,} is too fine to scan. Send the link or the file instead.",
                icon=":material/qr_code:",
            )


def _download_button(workspace: Workspace) -> None:
    download_button(
        "Download the workspace file",
        file_name_for(workspace.document),
        "application/json",
        queue_for_writing(workspace.document),
        partial(write_workspace, workspace),
        icon=":material/download:",
        width="stretch",
        help="The same, for a graph of any size. Open it under Change graph, Workspace.",
    )


def page_address(route: str = "") -> str:
    """The address that others can use for the page being shown, which is at `route`."""
    url = urlsplit((st.context.url or "").removesuffix(f"/{route}"))
    # Streamlit trims the name of a page from any path, and so turns /display into /dis.
    base_path = f"/{st.get_option('server.baseUrlPath').strip('/')}"
    path = base_path if base_path.startswith(url.path) else url.path
    # On another port the visitor came through a proxy or a tunnel, whose address we cannot know.
    direct = is_local(url.hostname or "") and url.port == st.get_option("server.port")
    if direct and st.get_option("server.address") in WILDCARDS and (others := lan_addresses()):
        url = url._replace(netloc=f"{next(iter(others))}:{url.port}")
    return url._replace(path=f"{path.rstrip('/')}/{route}").geturl()


def audience_note(address: str) -> str:
    """Who can follow a link to this address."""
    if is_local(urlsplit(address).hostname or "localhost"):
        return (
            "This address means “this computer”, so the link works for whoever runs ftviz on the "
            "same port. For a class, start `ftviz app --host` on a network."
        )
    return "The link holds all that it needs. It works for anyone who can reach this server."


def file_name_for(document: Document) -> str:
    return f"{file_stem(document.title)}.ftviz.json"


def render_open_workspace() -> None:
    upload = st.file_uploader(
        "A workspace file from Share, with its graph, positions, settings, step and view",
        max_upload_size=MAX_BYTES // 10**6,
        key="workspace-upload",
    )
    if upload is None:
        forget_reading("workspace")
        return
    # Imported on use: every page imports this module, and the readers take a while to load.
    from ftviz.jobs.uploads import queue_for_reading, read_workspace_file

    data = upload.getvalue()
    if queue := queue_for_reading(data):
        job = "workspace", upload.file_id, queue, read_workspace_file, data
        polled(lambda: _open(read_in_worker(*job)))
        return
    try:
        _open(read_workspace(data))
    except InputError as error:
        st.error(escape(str(error)), icon=":material/error:")


def _open(workspace: Workspace | None) -> None:
    if workspace is not None:
        view = workspace.display, workspace.heavy_overlay
        state.open_in_explore(workspace.document, workspace.settings, workspace.step, view)


def open_link() -> None:
    """Open the link in the address, and take it out so that a reload keeps later changes."""
    token = st.query_params.get(LINK_PARAMETER)
    if token is None:
        return
    try:
        workspace = from_token(token)
    except InputError as error:
        browser_sync().notify(f"The link could not be opened. {error}")
    else:
        browser_sync().linked = workspace.document
        state.load(workspace.document, workspace.settings, workspace.step)
        state.request_view(workspace.display, workspace.heavy_overlay)
    del st.query_params[LINK_PARAMETER]
