"""Starts the folder as a package, whatever its name and place."""

import os
import sys

FOLDER = os.path.dirname(os.path.abspath(__file__))

if __name__ == "__main__":
    # Python puts this folder on the path, where its files could be taken for the user's modules.
    sys.path[:] = [entry for entry in sys.path if os.path.abspath(entry) != FOLDER]
    package = sys.modules["pinion_runtime"] = type(sys)("pinion_runtime")
    package.__path__ = [FOLDER]

    from pinion_runtime.main import main

    main(sys.argv[1:])
