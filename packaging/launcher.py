"""The frozen app's entry point."""

import sys

from treestudio.cli import main

sys.exit(main())
