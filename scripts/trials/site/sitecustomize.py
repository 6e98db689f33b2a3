"""For every Python process of a trial. Ray finds a host's address by its route to a public DNS server, even when it
is given one. Here it takes the address of the host's name, so that nothing outside is so much as looked up."""

import socket
import sys
from importlib.machinery import PathFinder, SourceFileLoader


class _Loader(SourceFileLoader):
    def exec_module(self, module):
        super().exec_module(module)
        module.node_ip_address_from_perspective = lambda address=None: socket.gethostbyname(socket.gethostname())


class _Finder(PathFinder):
    @classmethod
    def find_spec(cls, name, path=None, target=None):
        if name == "ray._private.services" and (found := super().find_spec(name, path, target)):
            found.loader = _Loader(name, found.origin)
            return found
        return None

    @staticmethod
    def find_distributions(*context):
        return ()


sys.meta_path.insert(0, _Finder)
