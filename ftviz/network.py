"""This computer's addresses and ports, found without sending a packet."""

import gc
import ipaddress
import re
import socket
import sys
from contextlib import suppress

from solvers import InputError

LOOPBACK = "127.0.0.1"
FIRST_PORT = 8501
# The addresses that mean every interface, each with its loopback address.
WILDCARDS = {"0.0.0.0": LOOPBACK, "::": "::1"}

# Interfaces of containers, virtual machines and VPNs, which the room cannot usually reach.
_VIRTUAL = re.compile(r"^(docker|br-|bridge|veth|vir|vm|vbox|u?tun|tap|wg|tailscale)|vpn", re.I)


def lan_addresses() -> dict[str, str]:
    """Each IPv4 address with the name of its interface, the likeliest to be the room's first."""
    import psutil

    try:
        up = {name for name, status in psutil.net_if_stats().items() if status.isup}
        interfaces = psutil.net_if_addrs()
    except OSError:  # Some sandboxes refuse the question.
        return {}
    found = {
        each.address: name
        for name, addresses in interfaces.items()
        for each in addresses
        if name in up and each.family == socket.AF_INET and not is_local(each.address)
    }

    def rank(address: str) -> tuple[bool, bool]:
        # VirtualBox's adapter has an ordinary name on Windows, but always starts on this subnet.
        virtual = bool(_VIRTUAL.search(found[address])) or address.startswith("192.168.56.")
        return virtual, ipaddress.ip_address(address).is_link_local

    return {address: found[address] for address in sorted(found, key=rank)}


def is_local(host: str) -> bool:
    """Whether `host` leads each reader to their own computer."""
    try:
        number = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")
    return number.is_loopback or number.is_unspecified


def free_port(host: str, wanted: int | None) -> int:
    """`wanted`, or else the first free port from 8501."""
    if wanted is not None and wanted not in range(1, 2**16):
        raise InputError(f"The port must be from 1 to 65535, not {wanted}.")
    # Windows and macOS let one server have a port on every address and another on just one.
    overlapping = WILDCARDS.get(host, "::" if ":" in host else "0.0.0.0")
    for port in [wanted] if wanted else range(FIRST_PORT, FIRST_PORT + 100):
        try:
            for address in [host] if sys.platform == "linux" else [host, overlapping]:
                _try_binding(address, port)
        except OSError as error:
            reason = error.strerror or str(error)
            if isinstance(error, socket.gaierror):
                break
        else:
            return port
    raise InputError(f"Cannot listen on {host}, port {wanted or FIRST_PORT}: {reason}.")


def send_without_delay(port: int) -> None:
    """Turn Nagle's algorithm off for this process's listening socket and its later connections.

    With it, each small file waits 40 ms or more. Streamlit gives no way to reach its socket.
    """
    for each in gc.get_objects():
        with suppress(OSError):
            if type(each) is socket.socket and each.getsockname()[1:2] == (port,):
                each.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)


def _try_binding(host: str, port: int) -> None:
    """It does not listen, which would make a firewall ask for permission."""
    with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
        # This skips the wait after a restart, but on Windows it would take a port that is in use.
        if sys.platform != "win32":
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        probe.bind((host, port))
