"""BaSyx Python's repository, empty and on loopback. The argument is the port."""

import logging
import sys

from basyx.aas.adapter.aasx import DictSupplementaryFileContainer
from basyx.aas.adapter.http import WSGIApp
from basyx.aas.model import DictObjectStore
from werkzeug.serving import run_simple

logging.getLogger("werkzeug").setLevel(logging.ERROR)
application = WSGIApp(DictObjectStore(), DictSupplementaryFileContainer())
run_simple("127.0.0.1", int(sys.argv[1]), application)
